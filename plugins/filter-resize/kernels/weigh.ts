import { RUN, VECTOR } from "./lanes";

const WEIGHT_PAIR_BYTES: usize = 4;

/** One row, as the weighted sum of the `pairs` pairs of rows in the ring. `shift` is the number of bits to drop. */
export function weighRows(
  ring: usize,
  stride: usize,
  weights: usize,
  pairs: usize,
  target: usize,
  targetBytes: usize,
  shift: i32,
): void {
  const half = i32x4.splat(1 << (shift - 1));
  const weightsEnd = weights + pairs * WEIGHT_PAIR_BYTES;
  for (const end = target + targetBytes; target < end; target += RUN, ring += 2 * RUN) {
    weighRun(ring, stride, weights, weightsEnd, target, half, shift);
  }
}

/** Makes `width` columns. `firsts` holds the first pair of source columns for each, and `weights` its `pairs` pairs. */
export function weighColumns(
  source: usize,
  channels: usize,
  firsts: usize,
  weights: usize,
  pairs: usize,
  target: usize,
  width: usize,
  shift: i32,
): void {
  const half = i32x4.splat(1 << (shift - 1));
  const stride = channels * 2 * RUN;
  for (let x: usize = 0; x < width; x++) {
    const weightsEnd = weights + pairs * WEIGHT_PAIR_BYTES;
    let at = source + load<u32>(firsts + x * sizeof<u32>()) * stride;
    for (const end = at + stride; at < end; at += 2 * RUN, target += RUN) {
      weighRun(at, stride, weights, weightsEnd, target, half, shift);
    }
    weights = weightsEnd;
  }
}

// @inline
function weighRun(at: usize, stride: usize, weights: usize, end: usize, target: usize, half: v128, shift: i32): void {
  let first = half;
  let second = half;
  let third = half;
  let fourth = half;
  do {
    const weight = v128.load32_splat(weights);
    first = i32x4.add(first, i32x4.dot_i16x8_s(v128.load(at), weight));
    second = i32x4.add(second, i32x4.dot_i16x8_s(v128.load(at, VECTOR), weight));
    third = i32x4.add(third, i32x4.dot_i16x8_s(v128.load(at, 2 * VECTOR), weight));
    fourth = i32x4.add(fourth, i32x4.dot_i16x8_s(v128.load(at, 3 * VECTOR), weight));
    at += stride;
    weights += WEIGHT_PAIR_BYTES;
  } while (weights < end);
  v128.store(target, i16x8.narrow_i32x4_s(i32x4.shr_s(first, shift), i32x4.shr_s(second, shift)));
  v128.store(target, i16x8.narrow_i32x4_s(i32x4.shr_s(third, shift), i32x4.shr_s(fourth, shift)), VECTOR);
}
