import { ByteReader, ByteSource, concatBytes, corrupt } from "@pixelwright/core";
import {
  ENTRY_BYTES,
  HEADER_BYTES,
  LINK,
  LINK_BYTES,
  MINI,
  NAME_BYTES,
  SIGNATURE,
  TABLE_SECTORS_IN_HEADER,
} from "./layout.js";

const SECTOR_SHIFTS = [9, 12];
const FIELD = { sectorShift: 30, tableSectors: 44, miniTable: 60, index: 68, firstIndex: 76 };
const ENTRY_FIELD = { links: 68, start: 116 };

/** A storage, which is a folder, or a stream. */
export interface Entry {
  readonly name: string;
  readonly left: number;
  readonly right: number;
  readonly child: number;
  readonly start: number;
  readonly size: number;
}

/** Equal sectors, each of which links to the next of its chain. */
class Sectors {
  readonly #source: ByteSource;
  readonly #sectorBytes: number;
  readonly #links: readonly number[];

  constructor(source: ByteSource, sectorBytes: number, links: readonly number[]) {
    this.#source = source;
    this.#sectorBytes = sectorBytes;
    this.#links = links;
  }

  /** The first `size` bytes of a chain, or all of it. */
  open(start: number, size?: number): ByteSource {
    const step = this.#sectorBytes;
    const chain: number[] = [];
    for (let sector = start; sector !== LINK.end && size !== 0; sector = this.#links[sector]) {
      if (sector >= this.#links.length) throw corrupt(`expected a sector below ${this.#links.length}, found ${sector}`);
      if (chain.push(sector) > this.#source.size / step + 1) throw corrupt("a chain of sectors has no end");
    }
    const whole = new ByteSource(this.#source.name, chain.length * step, async (offset, length) => {
      const bytes = new Uint8Array(length);
      for (let done = 0; done < length; ) {
        const within = (offset + done) % step;
        const count = Math.min(step - within, length - done);
        const sector = chain[Math.floor((offset + done) / step)];
        bytes.set(await this.#source.read(sector * step + within, count), done);
        done += count;
      }
      return bytes;
    });
    return whole.slice(0, size);
  }
}

export class CompoundFile {
  readonly root: Entry;
  readonly #entries: readonly Entry[];
  readonly #sectors: Sectors;
  readonly #miniSectors: Sectors;

  private constructor(entries: readonly Entry[], sectors: Sectors, miniLinks: readonly number[]) {
    [this.root] = entries;
    this.#entries = entries;
    this.#sectors = sectors;
    this.#miniSectors = new Sectors(sectors.open(this.root.start, this.root.size), MINI.sectorBytes, miniLinks);
  }

  static async open(source: ByteSource): Promise<CompoundFile> {
    const header = new ByteReader(await source.read(0, HEADER_BYTES), "little");
    if (header.latin1(SIGNATURE.length) !== SIGNATURE) throw corrupt("expected the signature of a compound file");
    const shift = header.seek(FIELD.sectorShift).u16();
    if (!SECTOR_SHIFTS.includes(shift)) throw corrupt(`expected sectors of 512 or 4096 bytes, found 2^${shift}`);
    const sectorBytes = 2 ** shift;
    const [tableSectors, directoryStart] = [header.seek(FIELD.tableSectors).u32(), header.u32()];
    source.expect(sectorBytes, tableSectors * sectorBytes);
    const body = source.slice(sectorBytes);
    const sectors = new Sectors(body, sectorBytes, await readTable(header, body, sectorBytes, tableSectors));
    const entries = readDirectory(await sectors.open(directoryStart).all());
    if (entries.length === 0) throw corrupt("the compound file has no directory");
    const miniLinks = linksOf(await sectors.open(header.seek(FIELD.miniTable).u32()).all());
    return new CompoundFile(entries, sectors, miniLinks);
  }

  /** A storage's entries, which the file keeps as a binary tree. */
  list(storage: Entry): Entry[] {
    const found = new Set([this.#entries[storage.child]]);
    for (const entry of found) if (entry) found.add(this.#entries[entry.left]).add(this.#entries[entry.right]);
    return [...found].filter((entry) => entry !== undefined);
  }

  find(storage: Entry, name: string): Entry {
    const entry = this.list(storage).find((candidate) => candidate.name.toUpperCase() === name.toUpperCase());
    if (!entry) throw corrupt(`expected ${JSON.stringify(name)} in the compound file, found none`);
    return entry;
  }

  stream(storage: Entry, name: string): ByteSource {
    const { start, size } = this.find(storage, name);
    return (size < MINI.cutoff ? this.#miniSectors : this.#sectors).open(start, size);
  }
}

async function readTable(header: ByteReader, body: ByteSource, sectorBytes: number, count: number): Promise<number[]> {
  const readSector = (sector: number): Promise<Uint8Array> => body.read(sector * sectorBytes, sectorBytes);
  const places = linksOf(header.seek(FIELD.firstIndex).bytes(TABLE_SECTORS_IN_HEADER * LINK_BYTES));
  for (let next = header.seek(FIELD.index).u32(); places.length < count; next = places.pop() ?? LINK.end) {
    places.push(...linksOf(await readSector(next)));
  }
  const parts: Uint8Array[] = [];
  for (const place of places.slice(0, count)) parts.push(await readSector(place));
  return linksOf(concatBytes(parts));
}

function linksOf(bytes: Uint8Array): number[] {
  const reader = new ByteReader(bytes, "little");
  return Array.from({ length: bytes.length / LINK_BYTES }, () => reader.u32());
}

function readDirectory(bytes: Uint8Array): Entry[] {
  const decoder = new TextDecoder("utf-16le");
  return Array.from({ length: bytes.length / ENTRY_BYTES }, (_, index) => {
    const reader = new ByteReader(bytes.subarray(index * ENTRY_BYTES), "little");
    const [name] = decoder.decode(reader.bytes(NAME_BYTES)).split("\0");
    const [left, right, child] = [reader.seek(ENTRY_FIELD.links).u32(), reader.u32(), reader.u32()];
    return { name, left, right, child, start: reader.seek(ENTRY_FIELD.start).u32(), size: reader.u32() };
  });
}
