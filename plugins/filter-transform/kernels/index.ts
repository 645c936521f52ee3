// Bilinear interpolation of 8-bit pixels of up to four channels, with one channel in each lane.

const POINT_BYTES: usize = 2 * sizeof<f64>();
/** Adding 2^23 leaves a float's nearest integer in its low bits, at less cost than a saturating conversion. */
const ROUNDER: f32 = 8388608;
const ROUNDING: f32 = 0.5;

/** A pixel for each of `count` points, from a patch `width` pixels wide whose first pixel is at `left`, `top`. */
export function interpolate(
  patch: usize,
  left: f64,
  top: f64,
  width: usize,
  channels: usize,
  points: usize,
  count: usize,
  target: usize,
): void {
  const origin = f64x2(left, top);
  const stride = width * channels;
  for (const end = points + count * POINT_BYTES; points < end; points += POINT_BYTES, target += channels) {
    const point = f32x4.demote_f64x2_zero(f64x2.sub(v128.load(points), origin));
    const corner = f32x4.floor(point);
    const fractions = f32x4.sub(point, corner);
    const above = patch + offsetOf(corner, channels, stride);
    const below = above + stride;
    const right = everywhereX(fractions);
    const upper = mix(loadPixel(above), loadPixel(above + channels), right);
    const lower = mix(loadPixel(below), loadPixel(below + channels), right);
    storePixel(target, mix(upper, lower, everywhereY(fractions)));
  }
}

/** As `interpolate`, where each colour counts by the alpha in the last channel. */
export function interpolateWithAlpha(
  patch: usize,
  left: f64,
  top: f64,
  width: usize,
  channels: usize,
  points: usize,
  count: usize,
  target: usize,
): void {
  const origin = f64x2(left, top);
  const stride = width * channels;
  const last = channels - 1;
  for (const end = points + count * POINT_BYTES; points < end; points += POINT_BYTES, target += channels) {
    const point = f32x4.demote_f64x2_zero(f64x2.sub(v128.load(points), origin));
    const corner = f32x4.floor(point);
    const fractions = f32x4.sub(point, corner);
    const above = patch + offsetOf(corner, channels, stride);
    const below = above + stride;
    const right = everywhereX(fractions);
    const down = everywhereY(fractions);
    const aboveLeft = loadEverywhere(above + last);
    const aboveRight = loadEverywhere(above + channels + last);
    const belowLeft = loadEverywhere(below + last);
    const belowRight = loadEverywhere(below + channels + last);
    const alpha = mix(mix(aboveLeft, aboveRight, right), mix(belowLeft, belowRight, right), down);
    const upper = mix(loadWeighed(above, aboveLeft), loadWeighed(above + channels, aboveRight), right);
    const lower = mix(loadWeighed(below, belowLeft), loadWeighed(below + channels, belowRight), right);
    const isVisible = f32x4.gt(alpha, f32x4.splat(0));
    storePixel(target, v128.and(f32x4.div(mix(upper, lower, down), alpha), isVisible));
    store<u8>(target + last, <u8>(f32x4.extract_lane(alpha, 0) + ROUNDING));
  }
}

/** Stores the least x and y of `count` points at `target`, and then the greatest. A NaN makes the least one NaN. */
export function findExtremes(points: usize, count: usize, target: usize): void {
  let least = v128.load(points);
  let most = least;
  // The quick minimum passes over a NaN, but a sum does not.
  let zeroOrNaN = f64x2.splat(0);
  for (const end = points + count * POINT_BYTES; points < end; points += POINT_BYTES) {
    const point = v128.load(points);
    least = f64x2.pmin(least, point);
    most = f64x2.pmax(most, point);
    zeroOrNaN = f64x2.add(zeroOrNaN, f64x2.sub(point, point));
  }
  v128.store(target, f64x2.add(least, zeroOrNaN));
  v128.store(target, most, POINT_BYTES);
}

// @inline
function offsetOf(corner: v128, channels: usize, stride: usize): usize {
  const whole = toIntegers(corner);
  return <usize>i32x4.extract_lane(whole, 0) * channels + <usize>i32x4.extract_lane(whole, 1) * stride;
}

// @inline
function everywhereX(point: v128): v128 {
  return v128.shuffle<f32>(point, point, 0, 0, 0, 0);
}

// @inline
function everywhereY(point: v128): v128 {
  return v128.shuffle<f32>(point, point, 1, 1, 1, 1);
}

// @inline
function toIntegers(values: v128): v128 {
  const rounder = f32x4.splat(ROUNDER);
  return i32x4.sub(f32x4.add(values, rounder), rounder);
}

// @inline
function mix(from: v128, to: v128, share: v128): v128 {
  return f32x4.add(from, f32x4.mul(f32x4.sub(to, from), share));
}

// @inline
function loadPixel(at: usize): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(v128.load8x8_u(at)));
}

// @inline
function loadWeighed(at: usize, alpha: v128): v128 {
  return f32x4.mul(loadPixel(at), alpha);
}

// @inline
function loadEverywhere(at: usize): v128 {
  return f32x4.convert_i32x4_s(i32x4.splat(load<u8>(at)));
}

/** Writes four bytes whatever the pixel's size; the next pixel overwrites the surplus. */
// @inline
function storePixel(at: usize, pixel: v128): void {
  const whole = toIntegers(pixel);
  const halves = i16x8.narrow_i32x4_s(whole, whole);
  v128.store32_lane(at, i8x16.narrow_i16x8_u(halves, halves), 0);
}
