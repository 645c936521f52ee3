// Streams of numbered, typed values ([MS-OLEPS]).
import { ByteReader, ByteWriter, corrupt } from "@pixelwright/core";

export const TYPE = { i16: 2, i32: 3, f32: 4, u32: 0x13, blob: 0x41, classId: 0x48, u32List: 0x1013 } as const;
export const STREAM_HEADER_BYTES = 28;

const SECTION_OFFSET_FIELD = 44;
const BYTE_ORDER_MARK = 0xfffe;
const SYSTEM_VERSION = 3;
const WORD_BYTES = 4;
const CODE_PAGE = { id: 1, unicode: 1200 };

export class PropertySet {
  readonly #section: ByteReader;
  readonly #offsets = new Map<number, number>();

  constructor(stream: Uint8Array) {
    const start = new ByteReader(stream, "little").seek(SECTION_OFFSET_FIELD).u32();
    const section = new ByteReader(stream.subarray(start), "little");
    for (let left = section.skip(WORD_BYTES).u32(); left > 0; left--) this.#offsets.set(section.u32(), section.u32());
    this.#section = section;
  }

  number(id: number): number | undefined {
    const type = this.#seek(id);
    if (type === TYPE.f32) return this.#section.f32();
    return type === TYPE.u32 || type === TYPE.i32 ? this.#section.u32() : undefined;
  }

  blob(id: number): Uint8Array {
    if (this.#seek(id) !== TYPE.blob) throw corrupt(`expected data in property 0x${id.toString(16)}, found none`);
    return this.#section.bytes(this.#section.u32());
  }

  /** Moves to a property's value, and gives its type. */
  #seek(id: number): number | undefined {
    const offset = this.#offsets.get(id);
    return offset === undefined ? undefined : this.#section.seek(offset).u32();
  }
}

export type Property = readonly [id: number, type: number, value: number | readonly number[] | Uint8Array];

/** FlashPix starts its other streams in the same way. */
export function streamHeader(classId: Uint8Array): ByteWriter {
  return new ByteWriter("little").u32(BYTE_ORDER_MARK).u32(SYSTEM_VERSION).bytes(classId).u32(1);
}

export function encodePropertySet(classId: Uint8Array, given: readonly Property[]): Uint8Array {
  const properties: Property[] = [[CODE_PAGE.id, TYPE.i16, CODE_PAGE.unicode], ...given];
  const listBytes = 2 * WORD_BYTES * (properties.length + 1);
  const list = new ByteWriter("little");
  const values = new ByteWriter("little");
  for (const property of properties) {
    list.u32(property[0]).u32(listBytes + values.length);
    writeValue(values, property);
  }
  const output = streamHeader(classId)
    .bytes(classId)
    .u32(SECTION_OFFSET_FIELD + WORD_BYTES);
  output.u32(listBytes + values.length).u32(properties.length);
  return output.bytes(list.toBytes()).bytes(values.toBytes()).toBytes();
}

/** Blobs here are always whole words, and so need no padding. */
function writeValue(output: ByteWriter, [, type, value]: Property): void {
  output.u32(type);
  if (typeof value === "number") {
    if (type === TYPE.f32) output.f32(value);
    else output.u32(value);
    return;
  }
  if (type !== TYPE.classId) output.u32(value.length);
  if (value instanceof Uint8Array) output.bytes(value);
  else for (const item of value) output.u32(item);
}
