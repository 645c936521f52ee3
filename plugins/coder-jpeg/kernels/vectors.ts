// Shuffles here are those that processors have one instruction for. Any other order is a swizzle with a table,
// because V8 builds the pattern of a general shuffle afresh each time it runs.

export const VECTOR_BYTES: usize = 16;
/** In a swizzle's table, this gives a zero. */
export const NO_LANE: u8 = 0x80;

// @inline
export function vectorAt(table: usize, index: usize): v128 {
  return v128.load(table + index * VECTOR_BYTES);
}

// @inline
export function lowPairs(a: v128, b: v128): v128 {
  return v128.shuffle<i16>(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
}

// @inline
export function highPairs(a: v128, b: v128): v128 {
  return v128.shuffle<i16>(a, b, 4, 12, 5, 13, 6, 14, 7, 15);
}

// @inline
export function lowWords(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(a, b, 0, 4, 1, 5);
}

// @inline
export function highWords(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(a, b, 2, 6, 3, 7);
}

// @inline
export function lowHalves(a: v128, b: v128): v128 {
  return v128.shuffle<i64>(a, b, 0, 2);
}

// @inline
export function highHalves(a: v128, b: v128): v128 {
  return v128.shuffle<i64>(a, b, 1, 3);
}

/** Weights for `dot` to apply to every pair. */
// @inline
export function pairOf(first: i32, second: i32): v128 {
  return i32x4.splat((first & 0xffff) | (second << 16));
}

// @inline
export function dot(pairs: v128, weights: v128): v128 {
  return i32x4.dot_i16x8_s(pairs, weights);
}

/** Four values in each lane, as two pairs, times two consecutive vectors of weights. */
// @inline
export function dot4(first: v128, second: v128, weights: usize, index: usize): v128 {
  return i32x4.add(dot(first, vectorAt(weights, index)), dot(second, vectorAt(weights, index + 1)));
}

// @inline
export function shiftAndNarrow(low: v128, high: v128, bits: i32): v128 {
  return i16x8.narrow_i32x4_s(i32x4.shr_s(low, bits), i32x4.shr_s(high, bits));
}

/** Stores the low eight lanes as bytes, clamped. */
// @inline
export function storeBytes(target: usize, values: v128): void {
  v128.store64_lane(target, i8x16.narrow_i16x8_u(values, values), 0);
}
