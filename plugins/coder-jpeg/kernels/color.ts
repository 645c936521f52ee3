// T.871 section 7, eight pixels at a time. The factors are those of the plain code, less a whole number wherever
// that is needed to fit them in 16 bits.
import { MID_LEVEL } from "./block";
import { dot, highPairs, lowPairs, pairOf, shiftAndNarrow, storeBytes, VECTOR_BYTES, vectorAt } from "./vectors";

const PIXELS: usize = 8;
const CHANNELS: usize = 3;
const FRACTION_BITS = 16;
const ONE = 1 << FRACTION_BITS;
const HALF = ONE / 2;

const RED_PER_CR = 91_881 - ONE;
const GREEN_PER_CB = -22_554;
const GREEN_PER_CR = -46_802 + ONE;
const BLUE_PER_CB = 116_130 - 2 * ONE;

const Y_PER_RED = 19_595;
const Y_PER_BLUE = 7471;
const CB_PER_RED = -11_059;
const CR_PER_BLUE = -5329;

/** From red and green in one vector and blue in another, the first 16 bytes of the pixels and then the last 8. */
// biome-ignore format: a swizzle on each line
const INTERLEAVE = memory.data<i8>([
  0, 8, -1, 1, 9, -1, 2, 10, -1, 3, 11, -1, 4, 12, -1, 5,
  -1, -1, 0, -1, -1, 1, -1, -1, 2, -1, -1, 3, -1, -1, 4, -1,
  13, -1, 6, 14, -1, 7, 15, -1, -1, -1, -1, -1, -1, -1, -1, -1,
  -1, 5, -1, -1, 6, -1, -1, 7, -1, -1, -1, -1, -1, -1, -1, -1,
], 16);

/** From four pixels, as 16-bit pairs: red and blue, and green twice. */
// biome-ignore format: a swizzle on each line
const SEPARATE = memory.data<i8>([
  0, -1, 2, -1, 3, -1, 5, -1, 6, -1, 8, -1, 9, -1, 11, -1,
  1, -1, 1, -1, 4, -1, 4, -1, 7, -1, 7, -1, 10, -1, 10, -1,
], 16);

/** The weighted sum of each of eight pairs, rounded. */
// @inline
function mix(low: v128, high: v128, weights: v128): v128 {
  const half = i32x4.splat(HALF);
  return shiftAndNarrow(i32x4.add(dot(low, weights), half), i32x4.add(dot(high, weights), half), FRACTION_BITS);
}

// @inline
function interleave(redAndGreen: v128, blue: v128, first: usize): v128 {
  const fromRedAndGreen = i8x16.swizzle(redAndGreen, vectorAt(INTERLEAVE, first));
  return v128.or(fromRedAndGreen, i8x16.swizzle(blue, vectorAt(INTERLEAVE, first + 1)));
}

// @inline
function rowToRgb(luma: usize, blueDifference: usize, redDifference: usize, target: usize, width: usize): void {
  const middle = i16x8.splat(<i16>MID_LEVEL);
  for (let x: usize = 0; x < width; x += PIXELS) {
    const y = v128.load8x8_u(luma + x);
    const cb = i16x8.sub(v128.load8x8_u(blueDifference + x), middle);
    const cr = i16x8.sub(v128.load8x8_u(redDifference + x), middle);
    const low = lowPairs(cb, cr);
    const high = highPairs(cb, cr);
    const red = i16x8.add(i16x8.add(y, cr), mix(low, high, pairOf(0, RED_PER_CR)));
    const green = i16x8.add(i16x8.sub(y, cr), mix(low, high, pairOf(GREEN_PER_CB, GREEN_PER_CR)));
    const blue = i16x8.add(i16x8.add(y, i16x8.add(cb, cb)), mix(low, high, pairOf(BLUE_PER_CB, 0)));
    const redAndGreen = i8x16.narrow_i16x8_u(red, green);
    const blueBytes = i8x16.narrow_i16x8_u(blue, blue);
    v128.store(target + x * CHANNELS, interleave(redAndGreen, blueBytes, 0));
    v128.store64_lane(target + x * CHANNELS + VECTOR_BYTES, interleave(redAndGreen, blueBytes, 2), 0);
  }
}

// @inline
function rowToYCbCr(source: usize, luma: usize, blueDifference: usize, redDifference: usize, width: usize): void {
  const middle = i16x8.splat(<i16>MID_LEVEL);
  const redAndBlue = vectorAt(SEPARATE, 0);
  const greenTwice = vectorAt(SEPARATE, 1);
  for (let x: usize = 0; x < width; x += PIXELS) {
    const left = v128.load(source + x * CHANNELS);
    const right = v128.load(source + (x + PIXELS / 2) * CHANNELS);
    const leftGreen = i8x16.swizzle(left, greenTwice);
    const rightGreen = i8x16.swizzle(right, greenTwice);
    const low = i16x8.sub(i8x16.swizzle(left, redAndBlue), leftGreen);
    const high = i16x8.sub(i8x16.swizzle(right, redAndBlue), rightGreen);
    const green = shiftAndNarrow(leftGreen, rightGreen, FRACTION_BITS);
    storeBytes(luma + x, i16x8.add(green, mix(low, high, pairOf(Y_PER_RED, Y_PER_BLUE))));
    // Minus a half fits in 16 bits and a half does not, so these two are worked out negated.
    storeBytes(blueDifference + x, i16x8.sub(middle, mix(low, high, pairOf(-CB_PER_RED, -HALF))));
    storeBytes(redDifference + x, i16x8.sub(middle, mix(low, high, pairOf(-HALF, -CR_PER_BLUE))));
  }
}

/** The planes' rows are `stride` apart, and those of the pixels have no gaps. So it is in `rgbToYCbCr` too. */
export function yCbCrToRgb(
  y: usize,
  cb: usize,
  cr: usize,
  pixels: usize,
  width: usize,
  height: usize,
  stride: usize,
): void {
  for (let row: usize = 0; row < height; row++) {
    const start = row * stride;
    rowToRgb(y + start, cb + start, cr + start, pixels + row * width * CHANNELS, width);
  }
}

export function rgbToYCbCr(
  pixels: usize,
  y: usize,
  cb: usize,
  cr: usize,
  width: usize,
  height: usize,
  stride: usize,
): void {
  for (let row: usize = 0; row < height; row++) {
    const start = row * stride;
    rowToYCbCr(pixels + row * width * CHANNELS, y + start, cb + start, cr + start, width);
  }
}
