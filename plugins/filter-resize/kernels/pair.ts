// Neighbours are stored interleaved, as 16-bit samples, so that one dot product applies two weights.
import { RUN, VECTOR, zipHigh8, zipHigh16, zipLow8, zipLow16 } from "./lanes";

/** A sample times its alpha drops two bits, which leaves room for the sign and for a filter's overshoot. */
const PREMULTIPLIED_SHIFT = 2;
const GRAY_AND_ALPHA = 2;
/** 255 in each half of a 32-bit lane. */
const OPAQUE_PAIR = 0x00ff00ff;

/** Interleaves the row at `upper` with the row after it. */
export function pairRows(upper: usize, length: usize, target: usize): void {
  for (const end = upper + length; upper < end; upper += VECTOR, target += 2 * RUN) {
    const above = v128.load(upper);
    const below = v128.load(upper + length);
    const low = zipLow8(above, below);
    const high = zipHigh8(above, below);
    v128.store(target, i16x8.extend_low_i8x16_u(low));
    v128.store(target, i16x8.extend_high_i8x16_u(low), VECTOR);
    v128.store(target, i16x8.extend_low_i8x16_u(high), 2 * VECTOR);
    v128.store(target, i16x8.extend_high_i8x16_u(high), 3 * VECTOR);
  }
}

/** As `pairRows`, for pixels of two or four channels, each of which is multiplied by the last. */
export function pairRowsWithAlpha(upper: usize, length: usize, target: usize, channels: i32): void {
  if (channels === GRAY_AND_ALPHA) pairPremultiplied(upper, length, target, true);
  else pairPremultiplied(upper, length, target, false);
}

/** Interleaves the first of `count` blocks of 16-bit samples with the second, the third with the fourth, and so on. */
export function pairUp(source: usize, count: usize, blockBytes: usize, target: usize): void {
  for (const end = source + count * blockBytes; source < end; source += blockBytes) {
    for (const blockEnd = source + blockBytes; source < blockEnd; source += VECTOR, target += RUN) {
      const first = v128.load(source);
      const second = v128.load(source + blockBytes);
      v128.store(target, zipLow16(first, second));
      v128.store(target, zipHigh16(first, second), VECTOR);
    }
  }
}

// @inline
function pairPremultiplied(upper: usize, length: usize, target: usize, isGray: bool): void {
  const opaque = i32x4(0, isGray ? OPAQUE_PAIR : 0, 0, OPAQUE_PAIR);
  for (const end = upper + length; upper < end; upper += VECTOR, target += 2 * RUN) {
    const above = v128.load(upper);
    const below = v128.load(upper + length);
    const low = zipLow8(above, below);
    const high = zipHigh8(above, below);
    v128.store(target, premultiply(i16x8.extend_low_i8x16_u(low), opaque, isGray));
    v128.store(target, premultiply(i16x8.extend_high_i8x16_u(low), opaque, isGray), VECTOR);
    v128.store(target, premultiply(i16x8.extend_low_i8x16_u(high), opaque, isGray), 2 * VECTOR);
    v128.store(target, premultiply(i16x8.extend_high_i8x16_u(high), opaque, isGray), 3 * VECTOR);
  }
}

/** Alpha itself is multiplied by 255, which puts it on the colours' scale. */
// @inline
function premultiply(pairs: v128, opaque: v128, isGray: bool): v128 {
  const alpha = isGray ? v128.shuffle<u32>(pairs, pairs, 1, 1, 3, 3) : v128.shuffle<u32>(pairs, pairs, 3, 3, 3, 3);
  return i16x8.shr_u(i16x8.mul(v128.or(pairs, opaque), alpha), PREMULTIPLIED_SHIFT);
}
