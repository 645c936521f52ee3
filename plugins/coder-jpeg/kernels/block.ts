import {
  highHalves,
  highPairs,
  highWords,
  lowHalves,
  lowPairs,
  lowWords,
  NO_LANE,
  VECTOR_BYTES,
  vectorAt,
} from "./vectors";

export const BLOCK_SIDE: usize = 8;
export const BLOCK_LENGTH: usize = 64;
export const BLOCK_BYTES: usize = 128;
export const LAST_COEFFICIENT: u32 = 63;
export const MID_LEVEL = 128;
export const LONGEST_RUN: u32 = 15;

// The fixed point of src/dct-basis.ts.
export const BASIS_BITS = 13;
export const CARRIED_BITS = 2;
export const GAIN_BITS = 3;

/** The byte offset in a block of each coefficient in zig-zag order. A damaged run past the end stays on the last. */
const ZIGZAG = memory.data(80);
/** For each quarter of the zig-zag order, a swizzle of each quarter of the block. */
const ZIGZAG_SWIZZLES = memory.data(256, 16);
const QUARTERS: usize = 4;

function buildZigzag(): void {
  memory.fill(ZIGZAG + BLOCK_LENGTH, <u8>(LAST_COEFFICIENT * sizeof<i16>()), LONGEST_RUN + 1);
  memory.fill(ZIGZAG_SWIZZLES, NO_LANE, QUARTERS * BLOCK_LENGTH);
  let index: usize = 0;
  for (let diagonal: usize = 0; index < BLOCK_LENGTH; diagonal++) {
    for (let along: usize = 0; along <= diagonal; along++) {
      const y = diagonal & 1 ? along : diagonal - along;
      const x = diagonal - y;
      if (x >= BLOCK_SIDE || y >= BLOCK_SIDE) continue;
      const place = y * BLOCK_SIDE + x;
      const swizzle = (index / VECTOR_BYTES) * QUARTERS + place / VECTOR_BYTES;
      store<u8>(ZIGZAG + index, place * sizeof<i16>());
      store<u8>(ZIGZAG_SWIZZLES + swizzle * VECTOR_BYTES + (index % VECTOR_BYTES), place % VECTOR_BYTES);
      index++;
    }
  }
}
buildZigzag();

/** The address of a block's coefficient, by its position in zig-zag order. */
// @inline
export function coefficientAt(block: usize, index: u32): usize {
  return block + load<u8>(index, ZIGZAG);
}

// @inline
function quarterOf(block: usize, quarter: usize): v128 {
  return i8x16.narrow_i16x8_s(vectorAt(block, 2 * quarter), vectorAt(block, 2 * quarter + 1));
}

// @inline
function zerosInQuarter(a: v128, b: v128, c: v128, d: v128, quarter: usize): u64 {
  const swizzles = ZIGZAG_SWIZZLES + quarter * BLOCK_LENGTH;
  const upper = v128.or(i8x16.swizzle(a, vectorAt(swizzles, 0)), i8x16.swizzle(b, vectorAt(swizzles, 1)));
  const lower = v128.or(i8x16.swizzle(c, vectorAt(swizzles, 2)), i8x16.swizzle(d, vectorAt(swizzles, 3)));
  const zeros = i8x16.bitmask(i8x16.eq(v128.or(upper, lower), i8x16.splat(0)));
  return (<u64>zeros) << (quarter * VECTOR_BYTES);
}

/** A bit for each coefficient that is not zero, in zig-zag order, so that loops can visit only those. */
// @inline
export function nonZeros(block: usize): u64 {
  const a = quarterOf(block, 0);
  const b = quarterOf(block, 1);
  const c = quarterOf(block, 2);
  const d = quarterOf(block, 3);
  const early = zerosInQuarter(a, b, c, d, 0) | zerosInQuarter(a, b, c, d, 1);
  return ~(early | zerosInQuarter(a, b, c, d, 2) | zerosInQuarter(a, b, c, d, 3));
}

/** Stores four rows, given as the pairs that make up their first, second, third and fourth quarters. */
// @inline
function storeRowsOfPairs(target: usize, first: v128, second: v128, third: v128, fourth: v128): void {
  const upperLeft = lowWords(first, second);
  const upperRight = lowWords(third, fourth);
  const lowerLeft = highWords(first, second);
  const lowerRight = highWords(third, fourth);
  v128.store(target, lowHalves(upperLeft, upperRight));
  v128.store(target, highHalves(upperLeft, upperRight), VECTOR_BYTES);
  v128.store(target, lowHalves(lowerLeft, lowerRight), 2 * VECTOR_BYTES);
  v128.store(target, highHalves(lowerLeft, lowerRight), 3 * VECTOR_BYTES);
}

// @inline
export function transpose(block: usize): void {
  const row0 = vectorAt(block, 0);
  const row1 = vectorAt(block, 1);
  const row2 = vectorAt(block, 2);
  const row3 = vectorAt(block, 3);
  const row4 = vectorAt(block, 4);
  const row5 = vectorAt(block, 5);
  const row6 = vectorAt(block, 6);
  const row7 = vectorAt(block, 7);
  const lower = block + BLOCK_BYTES / 2;
  storeRowsOfPairs(block, lowPairs(row0, row1), lowPairs(row2, row3), lowPairs(row4, row5), lowPairs(row6, row7));
  storeRowsOfPairs(lower, highPairs(row0, row1), highPairs(row2, row3), highPairs(row4, row5), highPairs(row6, row7));
}
