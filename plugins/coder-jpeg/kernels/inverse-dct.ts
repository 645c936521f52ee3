// Each function turns a row of `count` blocks into samples, at up to 8, 4, 2 or 1 to a block's side. `steps` is the
// quantisation table, and `weights` is the basis as src/decode/simd-stages.ts lays it out. With a smaller `side` they
// still store as many samples across, so the rows need room to spare.
import { BASIS_BITS, BLOCK_BYTES, BLOCK_SIDE, CARRIED_BITS, GAIN_BITS, MID_LEVEL, transpose } from "./block";
import { dot, dot4, highPairs, lowPairs, shiftAndNarrow, storeBytes, VECTOR_BYTES, vectorAt } from "./vectors";

const FIRST_SHIFT = BASIS_BITS - CARRIED_BITS;
const SECOND_SHIFT = BASIS_BITS + CARRIED_BITS + GAIN_BITS;
const FIRST_OFFSET = 1 << (FIRST_SHIFT - 1);
const SECOND_OFFSET = (MID_LEVEL << SECOND_SHIFT) + (1 << (SECOND_SHIFT - 1));
const SCRATCH = memory.data(128, 16);

// @inline
function dequantized(block: usize, steps: usize, row: usize): v128 {
  return i16x8.mul(vectorAt(block, row), vectorAt(steps, row));
}

// @inline
function dequantizedAt(block: usize, steps: usize, index: usize): i32 {
  return <i32>load<i16>(block + index * sizeof<i16>()) * <i32>load<i16>(steps + index * sizeof<i16>());
}

/** The sample for a sum of coefficients whose weights are all one. */
// @inline
function levelOf(sum: i32): i32 {
  return min(max(((sum + (1 << (GAIN_BITS - 1))) >> GAIN_BITS) + MID_LEVEL, 0), <i32>u8.MAX_VALUE);
}

/** Transforms the columns of the scratch block. Rows `y` and `side - 1 - y` share their products. */
// @inline
function transformColumns(weights: usize, side: usize, offset: v128, shift: i32): void {
  const low02 = lowPairs(vectorAt(SCRATCH, 0), vectorAt(SCRATCH, 2));
  const high02 = highPairs(vectorAt(SCRATCH, 0), vectorAt(SCRATCH, 2));
  const low46 = lowPairs(vectorAt(SCRATCH, 4), vectorAt(SCRATCH, 6));
  const high46 = highPairs(vectorAt(SCRATCH, 4), vectorAt(SCRATCH, 6));
  const low13 = lowPairs(vectorAt(SCRATCH, 1), vectorAt(SCRATCH, 3));
  const high13 = highPairs(vectorAt(SCRATCH, 1), vectorAt(SCRATCH, 3));
  const low57 = lowPairs(vectorAt(SCRATCH, 5), vectorAt(SCRATCH, 7));
  const high57 = highPairs(vectorAt(SCRATCH, 5), vectorAt(SCRATCH, 7));
  let row = weights;
  for (let upper = SCRATCH, lower = SCRATCH + (side - 1) * VECTOR_BYTES; upper <= lower; row += 4 * VECTOR_BYTES) {
    const evenLow = i32x4.add(dot4(low02, low46, row, 0), offset);
    const evenHigh = i32x4.add(dot4(high02, high46, row, 0), offset);
    const oddLow = dot4(low13, low57, row, 2);
    const oddHigh = dot4(high13, high57, row, 2);
    v128.store(upper, shiftAndNarrow(i32x4.add(evenLow, oddLow), i32x4.add(evenHigh, oddHigh), shift));
    v128.store(lower, shiftAndNarrow(i32x4.sub(evenLow, oddLow), i32x4.sub(evenHigh, oddHigh), shift));
    upper += VECTOR_BYTES;
    lower -= VECTOR_BYTES;
  }
}

/** The whole transform of a scratch block that is zero outside its first four rows and columns, as most are. */
// @inline
function transformLowCorner(corner: usize, stride: usize, weights: usize, across: usize, side: usize): void {
  const even = lowPairs(vectorAt(SCRATCH, 0), vectorAt(SCRATCH, 2));
  const odd = lowPairs(vectorAt(SCRATCH, 1), vectorAt(SCRATCH, 3));
  let row = weights;
  for (let upper = corner, lower = corner + (side - 1) * stride; upper < lower; row += 4 * VECTOR_BYTES) {
    const evenSum = i32x4.add(dot(even, vectorAt(row, 0)), i32x4.splat(FIRST_OFFSET));
    const oddSum = dot(odd, vectorAt(row, 2));
    const both = shiftAndNarrow(i32x4.add(evenSum, oddSum), i32x4.sub(evenSum, oddSum), FIRST_SHIFT);
    const upperRow = spreadRow(
      v128.shuffle<i32>(both, both, 0, 0, 0, 0),
      v128.shuffle<i32>(both, both, 1, 1, 1, 1),
      across,
    );
    const lowerRow = spreadRow(
      v128.shuffle<i32>(both, both, 2, 2, 2, 2),
      v128.shuffle<i32>(both, both, 3, 3, 3, 3),
      across,
    );
    const samples = i8x16.narrow_i16x8_u(upperRow, lowerRow);
    v128.store64_lane(upper, samples, 0);
    v128.store64_lane(lower, samples, 1);
    upper += stride;
    lower -= stride;
  }
}

/** A row of samples from its frequencies 0 and 1, which fill one vector, and 2 and 3, which fill another. */
// @inline
function spreadRow(first: v128, second: v128, across: usize): v128 {
  const offset = i32x4.splat(SECOND_OFFSET);
  const left = i32x4.add(dot4(first, second, across, 0), offset);
  const right = i32x4.add(dot4(first, second, across, 2), offset);
  return shiftAndNarrow(left, right, SECOND_SHIFT);
}

/** Dequantises two rows into the scratch block, and returns their bits combined. */
// @inline
function loadRows(block: usize, steps: usize, first: usize, mask: v128): v128 {
  const upper = dequantized(block, steps, first);
  const lower = dequantized(block, steps, first + 1);
  v128.store(SCRATCH + first * VECTOR_BYTES, upper);
  v128.store(SCRATCH + (first + 1) * VECTOR_BYTES, lower);
  return v128.or(v128.and(upper, mask), lower);
}

export function inverseDct8(
  blocks: usize,
  count: usize,
  steps: usize,
  target: usize,
  stride: usize,
  weights: usize,
  side: usize,
  across: usize,
): void {
  const rightHalf = i16x8(0, 0, 0, 0, -1, -1, -1, -1);
  const all = i16x8.splat(-1);
  const allButDc = i16x8(0, -1, -1, -1, -1, -1, -1, -1);
  for (let index: usize = 0; index < count; index++) {
    const block = blocks + index * BLOCK_BYTES;
    const corner = target + index * side;
    const upper = v128.or(loadRows(block, steps, 0, allButDc), loadRows(block, steps, 2, all));
    const lower = v128.or(loadRows(block, steps, 4, all), loadRows(block, steps, 6, all));
    if (v128.any_true(v128.or(v128.and(upper, rightHalf), lower))) {
      transformColumns(weights, side, i32x4.splat(FIRST_OFFSET), FIRST_SHIFT);
      transpose(SCRATCH);
      transformColumns(weights, side, i32x4.splat(SECOND_OFFSET), SECOND_SHIFT);
      transpose(SCRATCH);
      for (let y: usize = 0; y < side; y++) storeBytes(corner + y * stride, vectorAt(SCRATCH, y));
    } else if (v128.any_true(upper)) {
      transformLowCorner(corner, stride, weights, across, side);
    } else {
      const flat = i8x16.splat(<i8>levelOf(dequantizedAt(block, steps, 0)));
      for (let y: usize = 0; y < side; y++) v128.store64_lane(corner + y * stride, flat, 0);
    }
  }
}

/** Positions `first` and `first + 1` of four transforms of four points, one transform in each lane of the pairs. */
// @inline
function twoOfFour(pairs01: v128, pairs23: v128, weights: usize, first: usize, offset: i32, shift: i32): v128 {
  const one = i32x4.add(dot4(pairs01, pairs23, weights, 2 * first), i32x4.splat(offset));
  const next = i32x4.add(dot4(pairs01, pairs23, weights, 2 * first + 2), i32x4.splat(offset));
  return shiftAndNarrow(one, next, shift);
}

export function inverseDct4(
  blocks: usize,
  count: usize,
  steps: usize,
  target: usize,
  stride: usize,
  weights: usize,
  side: usize,
): void {
  const transposed = i8x16(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15);
  for (let index: usize = 0; index < count; index++) {
    const block = blocks + index * BLOCK_BYTES;
    const rows01 = lowPairs(dequantized(block, steps, 0), dequantized(block, steps, 1));
    const rows23 = lowPairs(dequantized(block, steps, 2), dequantized(block, steps, 3));
    const upper = twoOfFour(rows01, rows23, weights, 0, FIRST_OFFSET, FIRST_SHIFT);
    const lower = twoOfFour(rows01, rows23, weights, 2, FIRST_OFFSET, FIRST_SHIFT);
    const columns01 = v128.shuffle<i32>(upper, lower, 0, 2, 4, 6);
    const columns23 = v128.shuffle<i32>(upper, lower, 1, 3, 5, 7);
    const left = twoOfFour(columns01, columns23, weights, 0, SECOND_OFFSET, SECOND_SHIFT);
    const right = twoOfFour(columns01, columns23, weights, 2, SECOND_OFFSET, SECOND_SHIFT);
    const samples = i8x16.swizzle(i8x16.narrow_i16x8_u(left, right), transposed);
    const corner = target + index * side;
    v128.store32_lane(corner, samples, 0);
    v128.store32_lane(corner + stride, samples, 1);
    v128.store32_lane(corner + 2 * stride, samples, 2);
    if (side === BLOCK_SIDE / 2) v128.store32_lane(corner + 3 * stride, samples, 3);
  }
}

export function inverseDct2(blocks: usize, count: usize, steps: usize, target: usize, stride: usize): void {
  for (let index: usize = 0; index < count; index++) {
    const block = blocks + index * BLOCK_BYTES;
    const mean = dequantizedAt(block, steps, 0);
    const across = dequantizedAt(block, steps, 1);
    const down = dequantizedAt(block, steps, BLOCK_SIDE);
    const diagonal = dequantizedAt(block, steps, BLOCK_SIDE + 1);
    const corner = target + 2 * index;
    store<u8>(corner, levelOf(mean + down + across + diagonal));
    store<u8>(corner + 1, levelOf(mean + down - across - diagonal));
    store<u8>(corner + stride, levelOf(mean - down + across - diagonal));
    store<u8>(corner + stride + 1, levelOf(mean - down - across + diagonal));
  }
}

export function inverseDct1(blocks: usize, count: usize, steps: usize, target: usize): void {
  for (let index: usize = 0; index < count; index++) {
    store<u8>(target + index, levelOf(dequantizedAt(blocks + index * BLOCK_BYTES, steps, 0)));
  }
}
