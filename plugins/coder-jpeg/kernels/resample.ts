// Chroma upsampling and downsampling, eight samples at a time.
import { pairOf, storeBytes } from "./vectors";

const SAMPLES: usize = 8;
const NEAR_WEIGHT = 3;
const QUARTER_BITS = 2;
const SIXTEENTH_BITS = 4;
const BYTE_BITS = 8;

// @inline
function threeToOne(near: v128, far: v128): v128 {
  return i16x8.add(i16x8.add(near, near), i16x8.add(near, far));
}

// @inline
function blendAt(near: usize, far: usize, x: usize): v128 {
  return threeToOne(v128.load8x8_u(near + x), v128.load8x8_u(far + x));
}

export function blendRows(near: usize, far: usize, target: usize, width: usize, rounding: i32): void {
  const offset = i16x8.splat(<i16>rounding);
  for (let x: usize = 0; x < width; x += SAMPLES) {
    storeBytes(target + x, i16x8.shr_u(i16x8.add(blendAt(near, far, x), offset), QUARTER_BITS));
  }
}

/** A sample at either end has no neighbour to blend with. */
// @inline
function edgeAt(near: usize, far: usize, x: usize, rounding: i32): i32 {
  const blended = NEAR_WEIGHT * <i32>load<u8>(near + x) + <i32>load<u8>(far + x);
  return ((NEAR_WEIGHT + 1) * blended + rounding) >> SIXTEENTH_BITS;
}

export function blendAndWiden(near: usize, far: usize, target: usize, width: usize, even: i32, odd: i32): void {
  const evenOffset = i16x8.splat(<i16>even);
  const oddOffset = i16x8.splat(<i16>odd);
  for (let x: usize = 0; x < width; x += SAMPLES) {
    const here = blendAt(near, far, x);
    const evens = i16x8.shr_u(i16x8.add(threeToOne(here, blendAt(near, far, x - 1)), evenOffset), SIXTEENTH_BITS);
    const odds = i16x8.shr_u(i16x8.add(threeToOne(here, blendAt(near, far, x + 1)), oddOffset), SIXTEENTH_BITS);
    v128.store(target + 2 * x, v128.or(evens, i16x8.shl(odds, BYTE_BITS)));
  }
  store<u8>(target, edgeAt(near, far, 0, even));
  store<u8>(target + 2 * width - 1, edgeAt(near, far, width - 1, odd));
}

/** The mean of each two samples of `upper` and the two of `lower` under them. Halves round down and up by turns. */
export function halve(upper: usize, lower: usize, target: usize, width: usize): void {
  const rounding = pairOf(1, 2);
  for (let x: usize = 0; x < width; x += SAMPLES) {
    const above = i16x8.extadd_pairwise_i8x16_u(v128.load(upper + 2 * x));
    const below = i16x8.extadd_pairwise_i8x16_u(v128.load(lower + 2 * x));
    storeBytes(target + x, i16x8.shr_u(i16x8.add(i16x8.add(above, below), rounding), QUARTER_BITS));
  }
}
