// Reading codes (T.81 F.2.2). A position is the address of a bit, and the tables are those of src/decode/lookup-table.ts.

const LOOKAHEAD_BITS: u32 = 10;
const LONGEST_CODE: u32 = 16;
const LIMITS_AT: u32 = 1 << LOOKAHEAD_BITS;
const OFFSETS_AT: u32 = LIMITS_AT + LONGEST_CODE + 1;
export const WINDOW_BITS: u64 = 64;

/** What a decoder returns in place of a position when it meets a code that its table lacks. */
export const INVALID: u32 = 0;

/** At least 57 bits from `position`, the first of them highest. */
// @inline
export function peek(position: u32): u64 {
  const bytes = v128.load64_zero(position >> 3);
  const swapped = i8x16.swizzle(bytes, i8x16(7, 6, 5, 4, 3, 2, 1, 0, 7, 6, 5, 4, 3, 2, 1, 0));
  return (<u64>i64x2.extract_lane(swapped, 0)) << (position & 7);
}

// @inline
export function bitAt(position: u32): i32 {
  return (<i32>load<u8>(position >> 3) >> (~position & 7)) & 1;
}

// @inline
function wordAt(table: usize, index: u32): u32 {
  return load<u32>(table + index * sizeof<u32>());
}

/** The entry for the code at the top of `bits`, or 0 when there is none. */
// @inline
export function lookUp(table: usize, bits: u64): u32 {
  let entry = wordAt(table, <u32>(bits >> (WINDOW_BITS - LOOKAHEAD_BITS)));
  if (entry === 0) {
    const pattern = <u32>(bits >> (WINDOW_BITS - LONGEST_CODE));
    let length = LOOKAHEAD_BITS + 1;
    while (length <= LONGEST_CODE && pattern >= wordAt(table, LIMITS_AT + length)) length++;
    if (length <= LONGEST_CODE) {
      entry = wordAt(table, wordAt(table, OFFSETS_AT + length) + (pattern >> (LONGEST_CODE - length)));
    }
  }
  return entry;
}

/** The length of the code and its value together. */
// @inline
export function totalLength(entry: u32): u32 {
  return entry & 0xff;
}

// @inline
export function codeLength(entry: u32): u32 {
  return (entry >> 8) & 0xff;
}

// @inline
export function sizeOf(entry: u32): u32 {
  return (entry >> 16) & 0xff;
}

// @inline
export function runOf(entry: u32): u32 {
  return entry >> 24;
}

/** The first `count` bits, which may be none. */
// @inline
export function topBits(bits: u64, count: u32): u32 {
  return <u32>((bits >> 1) >> (WINDOW_BITS - 1 - count));
}

/** The value after the code at the top of `bits`, if it has a size. A negative one is stored with its bits inverted. */
// @inline
export function valueAfter(bits: u64, entry: u32): i32 {
  const rest = bits << codeLength(entry);
  const negative = <u64>(~(<i64>rest) >> (WINDOW_BITS - 1));
  const magnitude = (rest ^ negative) >> (WINDOW_BITS - sizeOf(entry));
  return <i32>((magnitude ^ negative) - negative);
}

/** Adds the difference at the top of `bits` to the DC value at `prediction`, and returns the sum. */
// @inline
export function predict(prediction: usize, bits: u64, entry: u32): i32 {
  const value = load<i32>(prediction) + select<i32>(valueAfter(bits, entry), 0, sizeOf(entry) !== 0);
  store<i32>(prediction, value);
  return value;
}
