// An EXIF profile is a TIFF structure (TIFF 6.0, section 2) whose first directory points to further ones.
import { decodeLooseText, type Image } from "@pixelwright/core";
import { GPS_TAGS, IMAGE_TAGS } from "./exif-tags.js";

export interface ExifField {
  readonly tag: number;
  readonly name: string;
  readonly text: string;
}

interface FieldType {
  readonly bytes: number;
  read?(view: DataView, at: number, little: boolean): number | string;
}

const LITTLE_ENDIAN_MARK = 0x4949;
const FIRST_DIRECTORY_AT = 4;
const HEADER_BYTES = 8;
const COUNT_BYTES = 2;
const ENTRY = { bytes: 12, typeAt: 2, countAt: 4, valueAt: 8, inlineBytes: 4 };
const DENOMINATOR_AT = 4;
const ASCII = 2;
const GPS_DIRECTORY = 0x8825;
const DIRECTORY_POINTERS = [0x8769, 0xa005, GPS_DIRECTORY];
const PRINTABLE = { first: 0x20, last: 0x7e };
const OCTAL = { radix: 8, digits: 3 };
const HEX = { radix: 16, digits: 4 };
/** Fields of a damaged profile may overlap, and their text is bounded to this many times the profile's size. */
const MOST_OVERLAP = 4;

const TYPES: Readonly<Record<number, FieldType | undefined>> = {
  1: { bytes: 1, read: (view, at) => view.getUint8(at) },
  2: { bytes: 1 },
  3: { bytes: 2, read: (view, at, little) => view.getUint16(at, little) },
  4: { bytes: 4, read: (view, at, little) => view.getUint32(at, little) },
  5: {
    bytes: 8,
    read: (view, at, little) => `${view.getUint32(at, little)}/${view.getUint32(at + DENOMINATOR_AT, little)}`,
  },
  6: { bytes: 1, read: (view, at) => view.getInt8(at) },
  7: { bytes: 1 },
  8: { bytes: 2, read: (view, at, little) => view.getInt16(at, little) },
  9: { bytes: 4, read: (view, at, little) => view.getInt32(at, little) },
  10: {
    bytes: 8,
    read: (view, at, little) => `${view.getInt32(at, little)}/${view.getInt32(at + DENOMINATOR_AT, little)}`,
  },
  11: { bytes: 4, read: (view, at, little) => view.getFloat32(at, little) },
  12: { bytes: 8, read: (view, at, little) => view.getFloat64(at, little) },
  13: { bytes: 4, read: (view, at, little) => view.getUint32(at, little) },
};

/** The fields that describe the main image. A damaged field is left out, since the others are still of use. */
export function exifFields({ metadata }: Image): ExifField[] {
  const profile = metadata.profiles.get("exif");
  return profile && profile.length >= HEADER_BYTES ? new ExifReader(profile).fields() : [];
}

class ExifReader {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #little: boolean;
  readonly #visited = new Set<number>();
  #budget: number;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#little = this.#view.getUint16(0) === LITTLE_ENDIAN_MARK;
    this.#budget = bytes.length * MOST_OVERLAP;
  }

  fields(): ExifField[] {
    return [...this.#directory(this.#view.getUint32(FIRST_DIRECTORY_AT, this.#little), IMAGE_TAGS)];
  }

  *#directory(start: number, names: Readonly<Record<number, string>>): Generator<ExifField> {
    if (!(start >= HEADER_BYTES && start + COUNT_BYTES <= this.#bytes.length)) return;
    const first = start + COUNT_BYTES;
    const end = Math.min(this.#bytes.length, first + this.#view.getUint16(start, this.#little) * ENTRY.bytes);
    for (let entry = first; entry + ENTRY.bytes <= end; entry += ENTRY.bytes) {
      const tag = this.#view.getUint16(entry, this.#little);
      const text = this.#text(entry);
      if (text === undefined) continue;
      const unnamed = `0x${tag.toString(HEX.radix).toUpperCase().padStart(HEX.digits, "0")}`;
      yield { tag, name: names[tag] ?? unnamed, text };
      if (!DIRECTORY_POINTERS.includes(tag) || this.#visited.has(tag)) continue;
      this.#visited.add(tag);
      yield* this.#directory(Number(text), tag === GPS_DIRECTORY ? GPS_TAGS : IMAGE_TAGS);
    }
  }

  #text(entry: number): string | undefined {
    const code = this.#view.getUint16(entry + ENTRY.typeAt, this.#little);
    const type = TYPES[code];
    if (!type) return undefined;
    const count = this.#view.getUint32(entry + ENTRY.countAt, this.#little);
    const length = count * type.bytes;
    const inline = entry + ENTRY.valueAt;
    const start = length <= ENTRY.inlineBytes ? inline : this.#view.getUint32(inline, this.#little);
    if (start + length > this.#bytes.length || length > this.#budget) return undefined;
    this.#budget -= length;
    const { read } = type;
    if (read)
      return Array.from({ length: count }, (_, index) =>
        read(this.#view, start + index * type.bytes, this.#little),
      ).join(",");
    const bytes = this.#bytes.subarray(start, start + length);
    if (code !== ASCII) return Array.from(bytes, printable).join("");
    const text = decodeLooseText(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes);
    return text.replace(/\p{Cc}/gu, (control) => printable(control.charCodeAt(0)));
  }
}

function printable(byte: number): string {
  if (byte >= PRINTABLE.first && byte <= PRINTABLE.last) return String.fromCharCode(byte);
  return `\\${byte.toString(OCTAL.radix).padStart(OCTAL.digits, "0")}`;
}
