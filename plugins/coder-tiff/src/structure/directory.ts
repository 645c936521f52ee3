// Reads a file's header and its image file directories. An entry's values are fetched only when asked for.
import { ByteReader, type ByteSource, corrupt, hasSignature } from "@pixelwright/core";
import {
  type Flavor,
  isKnownType,
  numbersOf,
  ORDER_MARKS,
  sizesOf,
  type ValueField,
  VERSION,
  valueBytes,
} from "./fields.js";

const MOST_ENTRIES = 65_535;

export interface TiffFile extends Flavor {
  readonly source: ByteSource;
  readonly firstDirectory: number;
  /** How much of the directories and their values has been read, counting each time. */
  readonly tally: { bytes: number };
}

interface Entry {
  readonly type: number;
  readonly count: number;
  /** The values themselves where they fit, and otherwise their offset. */
  readonly slot: Uint8Array;
}

const readOffset = (reader: ByteReader, { big }: Flavor): number => (big ? reader.u64() : reader.u32());

export async function readHeader(source: ByteSource): Promise<TiffFile> {
  const start = await source.read(0, sizesOf({ order: "big", big: false }).header);
  const order = hasSignature(start, ORDER_MARKS.little) ? "little" : "big";
  const version = new ByteReader(start, order).skip(ORDER_MARKS[order].length).u16();
  if (!hasSignature(start, ORDER_MARKS[order]) || (version !== VERSION.classic && version !== VERSION.big)) {
    throw corrupt("expected a TIFF header");
  }
  const flavor = { order, big: version === VERSION.big } as const;
  const { header, offset } = sizesOf(flavor);
  const pointer = new ByteReader(await source.read(header - offset, offset), order);
  return { ...flavor, source, firstDirectory: readOffset(pointer, flavor), tally: { bytes: 0 } };
}

export async function readDirectory(file: TiffFile, at: number, ignored: readonly number[] = []): Promise<Directory> {
  const { source, order, big } = file;
  const sizes = sizesOf(file);
  const counter = new ByteReader(await source.read(at, sizes.count), order);
  const length = big ? counter.u64() : counter.u16();
  if (length > MOST_ENTRIES) throw corrupt(`expected a directory at byte ${at}, found a count of ${length} tags`);
  const table = new ByteReader(await source.read(at + sizes.count, length * sizes.entry), order);
  file.tally.bytes += table.remaining;
  const entries = new Map<number, Entry>();
  while (table.remaining > 0) {
    const tag = table.u16();
    const entry = { type: table.u16(), count: readOffset(table, file), slot: table.bytes(sizes.offset) };
    // The specification says to skip unknown types. Of repeated tags the first counts, as in libtiff.
    if (isKnownType(entry.type) && entry.count > 0 && !entries.has(tag)) entries.set(tag, entry);
  }
  for (const tag of ignored) entries.delete(tag);
  // Some writers end the file with the last entry, and leave out the zero that says there is no next directory.
  const link = await source.peek(at + sizes.count + table.position, sizes.offset);
  const next = link.length === sizes.offset ? readOffset(new ByteReader(link, order), file) : 0;
  return new Directory(file, entries, next);
}

export class Directory {
  readonly file: TiffFile;
  /** The offset of the next directory, or 0. */
  readonly next: number;
  readonly #entries: ReadonlyMap<number, Entry>;

  constructor(file: TiffFile, entries: ReadonlyMap<number, Entry>, next: number) {
    this.file = file;
    this.#entries = entries;
    this.next = next;
  }

  get tags(): number[] {
    return [...this.#entries.keys()];
  }

  has(tag: number): boolean {
    return this.#entries.has(tag);
  }

  /** With no more than `most` of its values. */
  async field(tag: number, most = Number.POSITIVE_INFINITY): Promise<ValueField | undefined> {
    const entry = this.#entries.get(tag);
    if (!entry) return undefined;
    const { type, count, slot } = entry;
    const { source, order } = this.file;
    const length = Math.min(count, most) * valueBytes(type);
    if (count * valueBytes(type) <= slot.length) return { tag, type, order, bytes: slot.subarray(0, length) };
    const bytes = await source.read(readOffset(new ByteReader(slot, order), this.file), length);
    this.file.tally.bytes += length;
    return { tag, type, order, bytes };
  }

  /** Up to `most` values, and none where the tag is absent. */
  async numbers(tag: number, most: number): Promise<number[]> {
    const field = await this.field(tag, most);
    return field ? numbersOf(field) : [];
  }

  async number(tag: number): Promise<number | undefined> {
    return (await this.numbers(tag, 1)).at(0);
  }

  /** A count, a size or a code. Without a `fallback` the tag is required. */
  async integer(tag: number, fallback?: number): Promise<number> {
    const value = (await this.number(tag)) ?? fallback;
    if (value === undefined || !Number.isInteger(value) || value < 0) {
      throw corrupt(`expected a whole number in tag ${tag}, found ${value ?? "no such tag"}`);
    }
    return value;
  }
}
