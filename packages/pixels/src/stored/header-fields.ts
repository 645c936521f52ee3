// Fields at fixed places in a header, which travel with an image as its attributes.
import { type ByteOrder, ByteReader, ByteWriter, decodeLooseText } from "@pixelwright/core";

/** A field's offset, and its type or, for text, its length. A number with every bit set has no value. */
export type HeaderField = readonly [offset: number, type: "u8" | "u16" | "u32" | "f32" | number];
/** By the name of the attribute. */
export type HeaderFields = Readonly<Record<string, HeaderField>>;

const SIZES = { u8: 1, u16: 2, u32: 4, f32: 4 };
const ALL_SET = 0xff;
const FLOAT_DIGITS = 7;

/** The fields that have a value. One that lies beyond the header has none. */
export function readHeaderFields(header: Uint8Array, fields: HeaderFields, order: ByteOrder): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [name, [offset, type]] of Object.entries(fields)) {
    const size = typeof type === "number" ? type : SIZES[type];
    const bytes = header.subarray(offset, offset + size);
    if (bytes.length < size || bytes.every((byte) => byte === ALL_SET)) continue;
    const text = typeof type === "number" ? textOf(bytes) : numberText(new ByteReader(bytes, order)[type](), type);
    if (text) attributes.set(name, text);
  }
  return attributes;
}

/** Sets every field. Text is cut to the whole characters that fit. */
export function writeHeaderFields(
  header: Uint8Array,
  fields: HeaderFields,
  attributes: ReadonlyMap<string, string>,
  order: ByteOrder,
): void {
  for (const [name, [offset, type]] of Object.entries(fields)) {
    const text = attributes.get(name);
    if (typeof type === "number") {
      const field = header.subarray(offset, offset + type).fill(0);
      new TextEncoder().encodeInto(text ?? "", field);
    } else if (Number.isFinite(Number(text))) {
      header.set(new ByteWriter(order)[type](Number(text)).toBytes(), offset);
    } else {
      header.fill(ALL_SET, offset, offset + SIZES[type]);
    }
  }
}

function textOf(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  return decodeLooseText(end < 0 ? bytes : bytes.subarray(0, end)).trimEnd();
}

function numberText(value: number, type: keyof typeof SIZES): string {
  if (!Number.isFinite(value)) return "";
  return String(type === "f32" ? Number(value.toPrecision(FLOAT_DIGITS)) : value);
}
