import { type Below, oneOf } from "../random.js";
import { BYTE_ORDERS, decimalFields, LONG_BYTES, SHORT_BYTES, splice, withField } from "./fields.js";

type Damage = (bytes: Buffer, at: number, below: Below) => Buffer;

const BYTE_VALUES = 256;
const BYTE_BITS = 8;
const LONGEST_SPAN = 16;
const LONGEST_RECORD = 128;
const HEADER_BYTES = 128;
/** Types, depths and counts of channels are mostly below this. */
const SMALL_NUMBERS = 34;
/** The values at which sizes, counts and offsets go wrong, in both byte orders and as text. */
const EXTREMES = [
  ...["00", "ff", "7f", "80", "0000", "ffff", "7fff", "ff7f", "00000000", "ffffffff", "7fffffff", "ffffff7f"].map(
    (digits) => Buffer.from(digits, "hex"),
  ),
  ...["0", "-1", "99999999"].map((text) => Buffer.from(text)),
];
const ODD_NUMBERS = "0 1 -1 .5 1e-9 255 256 65536 2147483648 4294967297 1e15 -1e15 1e308 1e999 NaN".split(" ");

const flipBit: Damage = (bytes, at, below) => splice(bytes, at, 1, Buffer.of(bytes[at] ^ (1 << below(BYTE_BITS))));
const anyByte: Damage = (bytes, at, below) => splice(bytes, at, 1, Buffer.of(below(BYTE_VALUES)));
const smallByte: Damage = (bytes, at, below) => splice(bytes, at, 1, Buffer.of(below(SMALL_NUMBERS)));
const offByOne: Damage = (bytes, at, below) => splice(bytes, at, 1, Buffer.of(bytes[at] + (below(2) ? 1 : -1)));

const extreme: Damage = (bytes, at, below) => {
  const value = oneOf(EXTREMES, below);
  return splice(bytes, at, value.length, value);
};

const dropOrRepeat: Damage = (bytes, at, below) => {
  const length = 1 + below(LONGEST_SPAN);
  return below(2) ? splice(bytes, at, length, Buffer.of()) : splice(bytes, at, 0, bytes.subarray(at, at + length));
};

/** Brings keywords, tags and whole records to where they are not expected. */
const transplant: Damage = (bytes, at, below) => {
  const from = below(bytes.length);
  const piece = bytes.subarray(from, from + 1 + below(oneOf([LONG_BYTES, LONGEST_RECORD], below)));
  return splice(bytes, at, below(2) ? piece.length : 0, piece);
};

/** An offset to the field's own record, to anywhere, or to the very end. */
const pointWithin: Damage = (bytes, at, below) => {
  const target = oneOf([Math.max(0, at - below(LONGEST_SPAN)), below(bytes.length), bytes.length], below);
  const length = oneOf([SHORT_BYTES, LONG_BYTES], below);
  return withField(bytes, { at, length, spelling: oneOf(BYTE_ORDERS, below) }, target);
};

const oddNumber: Damage = (bytes, at, below) => {
  const field = decimalFields(bytes.subarray(at, at + LONGEST_RECORD))[0];
  if (!field) return smallByte(bytes, at, below);
  return splice(bytes, at + field.at, field.length, Buffer.from(oneOf(ODD_NUMBERS, below)));
};

const DAMAGES = [flipBit, anyByte, smallByte, offByOne, extreme, dropOrRepeat, transplant, pointWithin, oddNumber];

/** A copy with one fault, which half the time is in the header. */
export function damage(bytes: Buffer, below: Below): Buffer {
  const at = below(below(2) ? Math.min(HEADER_BYTES, bytes.length) : bytes.length);
  return oneOf(DAMAGES, below)(bytes, at, below);
}
