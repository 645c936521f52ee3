// The values of a directory's entries: TIFF 6.0, section 2, and BigTIFF's additions.
import { type ByteOrder, ByteReader, ByteWriter, encodeUtf8 } from "@pixelwright/core";

export const TYPE = {
  byte: 1,
  ascii: 2,
  short: 3,
  long: 4,
  rational: 5,
  signedByte: 6,
  undefined: 7,
  signedShort: 8,
  signedLong: 9,
  signedRational: 10,
  float: 11,
  double: 12,
  directory: 13,
  long8: 16,
  signedLong8: 17,
  directory8: 18,
  utf8: 129,
} as const;

type Word = "u8" | "i8" | "u16" | "i16" | "u32" | "i32" | "u64" | "f32" | "f64";
const WORD_BYTES: Record<Word, number> = { u8: 1, i8: 1, u16: 2, i16: 2, u32: 4, i32: 4, u64: 8, f32: 4, f64: 8 };
const WORDS: Record<number, Word> = {
  [TYPE.byte]: "u8",
  [TYPE.ascii]: "u8",
  [TYPE.short]: "u16",
  [TYPE.long]: "u32",
  [TYPE.rational]: "u32",
  [TYPE.signedByte]: "i8",
  [TYPE.undefined]: "u8",
  [TYPE.signedShort]: "i16",
  [TYPE.signedLong]: "i32",
  [TYPE.signedRational]: "i32",
  [TYPE.float]: "f32",
  [TYPE.double]: "f64",
  [TYPE.directory]: "u32",
  [TYPE.long8]: "u64",
  [TYPE.signedLong8]: "u64",
  [TYPE.directory8]: "u64",
  [TYPE.utf8]: "u8",
};

const LARGEST_LONG = 2 ** 32 - 1;
const FINEST_DENOMINATOR = 1_000_000;
const DECIMAL = 10;

/** How a file stores its numbers. */
export interface Flavor {
  readonly order: ByteOrder;
  /** BigTIFF, whose offsets and counts have 64 bits. */
  readonly big: boolean;
}

export const ORDER_MARKS = { little: "II", big: "MM" } as const;
export const VERSION = { classic: 42, big: 43 } as const;
const CLASSIC_SIZES = { header: 8, count: 2, entry: 12, offset: 4 };
const BIG_SIZES = { header: 16, count: 8, entry: 20, offset: 8 };
export const sizesOf = ({ big }: Flavor): typeof CLASSIC_SIZES => (big ? BIG_SIZES : CLASSIC_SIZES);

export interface ValueField {
  readonly tag: number;
  readonly type: number;
  readonly bytes: Uint8Array;
  /** The order that `bytes` are in. */
  readonly order: ByteOrder;
}

/** A pointer to a directory of its own, such as EXIF's. */
export interface DirectoryField {
  readonly tag: number;
  readonly fields: readonly Field[];
}

export type Field = ValueField | DirectoryField;

export const isKnownType = (type: number): boolean => type in WORDS;
const isRational = (type: number): boolean => type === TYPE.rational || type === TYPE.signedRational;
export const valueBytes = (type: number): number => WORD_BYTES[WORDS[type]] * (isRational(type) ? 2 : 1);

export function numbersOf({ type, bytes, order }: ValueField): number[] {
  const reader = new ByteReader(bytes, order);
  const word = (): number => reader[WORDS[type]]();
  return Array.from({ length: bytes.length / valueBytes(type) }, isRational(type) ? () => word() / word() : word);
}

/** Reverses each group of `size` bytes, in place. */
export function swapBytes(bytes: Uint8Array, size: number): void {
  for (let low = 0, high = size - 1; low < high; low++, high--) {
    for (let at = 0; at < bytes.length; at += size) {
      const byte = bytes[at + low];
      bytes[at + low] = bytes[at + high];
      bytes[at + high] = byte;
    }
  }
}

export function bytesInOrder(field: ValueField, order: ByteOrder): Uint8Array {
  if (field.order === order) return field.bytes;
  const swapped = new Uint8Array(field.bytes);
  swapBytes(swapped, WORD_BYTES[WORDS[field.type]]);
  return swapped;
}

function numberField(type: number, word: "u16" | "u32" | "u64" | "f32") {
  return (tag: number, values: number | readonly number[]): ValueField => {
    const writer = new ByteWriter("little");
    for (const value of [values].flat()) writer[word](value);
    return { tag, type, bytes: writer.toBytes(), order: "little" };
  };
}

export const shorts = numberField(TYPE.short, "u16");
export const longs = numberField(TYPE.long, "u32");
export const floats = numberField(TYPE.float, "f32");
const longs8 = numberField(TYPE.long8, "u64");

export const offsets = (tag: number, values: number | readonly number[], { big }: Flavor): ValueField =>
  (big ? longs8 : longs)(tag, values);

export const rationals = (tag: number, values: number | readonly number[]): ValueField => ({
  ...longs(tag, [values].flat().flatMap(fractionOf)),
  type: TYPE.rational,
});

export const text = (tag: number, value: string): ValueField => ({
  tag,
  type: TYPE.ascii,
  bytes: encodeUtf8(`${value}\0`),
  order: "little",
});

function fractionOf(value: number): [number, number] {
  let denominator = 1;
  while (!Number.isInteger(value * denominator) && denominator < FINEST_DENOMINATOR) {
    if (value * denominator * DECIMAL > LARGEST_LONG) break;
    denominator *= DECIMAL;
  }
  return [Math.min(LARGEST_LONG, Math.round(value * denominator)), denominator];
}
