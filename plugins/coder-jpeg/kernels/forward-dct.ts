import { BASIS_BITS, BLOCK_BYTES, BLOCK_SIDE, CARRIED_BITS, MID_LEVEL, transpose } from "./block";
import { dot4, highPairs, lowPairs, shiftAndNarrow, VECTOR_BYTES, vectorAt } from "./vectors";

/** Adding this to a small float rounds it, and leaves the integer in its low bits. */
const ROUNDING_BIAS: f32 = 1.5 * <f32>(1 << 23);

// @inline
function sum(block: usize, row: usize): v128 {
  return i16x8.add(vectorAt(block, row), vectorAt(block, BLOCK_SIDE - 1 - row));
}

// @inline
function difference(block: usize, row: usize): v128 {
  return i16x8.sub(vectorAt(block, row), vectorAt(block, BLOCK_SIDE - 1 - row));
}

/** Stores every other frequency from `first`, given four rows that have been folded about the middle. */
// @inline
function storeFrequencies(
  block: usize,
  first: usize,
  a: v128,
  b: v128,
  c: v128,
  d: v128,
  weights: usize,
  shift: i32,
): void {
  const half = i32x4.splat(1 << (shift - 1));
  const lowAb = lowPairs(a, b);
  const lowCd = lowPairs(c, d);
  const highAb = highPairs(a, b);
  const highCd = highPairs(c, d);
  for (let frequency = first; frequency < BLOCK_SIDE; frequency += 2) {
    const low = i32x4.add(dot4(lowAb, lowCd, weights, 2 * frequency), half);
    const high = i32x4.add(dot4(highAb, highCd, weights, 2 * frequency), half);
    v128.store(block + frequency * VECTOR_BYTES, shiftAndNarrow(low, high, shift));
  }
}

// @inline
function transformColumns(block: usize, weights: usize, shift: i32): void {
  const odd0 = difference(block, 0);
  const odd1 = difference(block, 1);
  const odd2 = difference(block, 2);
  const odd3 = difference(block, 3);
  storeFrequencies(block, 0, sum(block, 0), sum(block, 1), sum(block, 2), sum(block, 3), weights, shift);
  storeFrequencies(block, 1, odd0, odd1, odd2, odd3, weights, shift);
}

// @inline
function quantize(values: v128, scales: v128): v128 {
  const bias = f32x4.splat(ROUNDING_BIAS);
  return i32x4.sub(f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(values), scales), bias), bias);
}

/** Turns a row of `count` blocks of samples into quantised coefficients. */
export function forwardDct(
  source: usize,
  stride: usize,
  count: usize,
  scales: usize,
  blocks: usize,
  weights: usize,
): void {
  for (let index: usize = 0; index < count; index++) {
    const block = blocks + index * BLOCK_BYTES;
    for (let y: usize = 0; y < BLOCK_SIDE; y++) {
      const samples = v128.load8x8_u(source + y * stride + index * BLOCK_SIDE);
      v128.store(block + y * VECTOR_BYTES, i16x8.sub(samples, i16x8.splat(<i16>MID_LEVEL)));
    }
    transpose(block);
    transformColumns(block, weights, BASIS_BITS - CARRIED_BITS);
    transpose(block);
    transformColumns(block, weights, BASIS_BITS + CARRIED_BITS);
    for (let y: usize = 0; y < BLOCK_SIDE; y++) {
      const row = vectorAt(block, y);
      const left = quantize(i32x4.extend_low_i16x8_s(row), vectorAt(scales, 2 * y));
      const right = quantize(i32x4.extend_high_i16x8_s(row), vectorAt(scales, 2 * y + 1));
      v128.store(block + y * VECTOR_BYTES, i16x8.narrow_i32x4_s(left, right));
    }
  }
}
