// The ways in which files spell a number.

/** Where a file holds, or might hold, a number. */
export interface Field {
  readonly at: number;
  readonly length: number;
  readonly spelling: "big-endian" | "little-endian" | "decimal";
}

export const BYTE_ORDERS = ["big-endian", "little-endian"] as const;
export const SHORT_BYTES = 2;
export const LONG_BYTES = 4;
const BYTE_VALUES = 256;

export function splice(bytes: Buffer, at: number, removed: number, inserted: Uint8Array): Buffer {
  return Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + removed)]);
}

export function decimalFields(bytes: Buffer): Field[] {
  const numbers = bytes.toString("latin1").matchAll(/\d+/g);
  return Array.from(numbers, ({ index, 0: digits }) => ({ at: index, length: digits.length, spelling: "decimal" }));
}

export function readField(bytes: Buffer, { at, length, spelling }: Field): number {
  if (spelling === "decimal") return Number(bytes.toString("latin1", at, at + length));
  return spelling === "big-endian" ? bytes.readUIntBE(at, length) : bytes.readUIntLE(at, length);
}

/** A copy with another value in the field. Longer digits take the place of padding, for headers with fixed columns. */
export function withField(bytes: Buffer, { at, length, spelling }: Field, value: number): Buffer {
  if (spelling === "decimal") {
    const digits = Buffer.from(String(value).padStart(length, "0"));
    const extra = digits.length - length;
    const isPadded = at > extra && bytes.toString("latin1", at - extra - 1, at).trim() === "";
    return isPadded ? splice(bytes, at - extra, digits.length, digits) : splice(bytes, at, length, digits);
  }
  const spelt = Buffer.alloc(length);
  spelt.writeUIntBE(value % BYTE_VALUES ** length, 0, length);
  return splice(bytes, at, length, spelling === "big-endian" ? spelt : spelt.reverse());
}
