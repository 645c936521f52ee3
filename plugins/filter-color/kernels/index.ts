// Brightness, saturation and hue of 8-bit RGB and RGBA, four pixels at a time. src/modulate.ts is the plain version.
const PIXELS: usize = 4;
const FULL: f32 = 255;
const SEXTANTS: f32 = 6;
const GREEN_SEXTANT: f32 = 2;
const BLUE_SEXTANT: f32 = 4;
const BYTE_BITS = 8;
const BYTE_MASK = 0xff;
/** Keeps a division by no chroma from giving NaN. */
const TINY: f32 = 1e-6;

// @inline
function channelOf(words: v128, index: i32): v128 {
  return f32x4.convert_i32x4_s(v128.and(i32x4.shr_u(words, index * BYTE_BITS), i32x4.splat(BYTE_MASK)));
}

// @inline
function fullChroma(lightness: v128): v128 {
  const full = f32x4.splat(FULL);
  return f32x4.sub(full, f32x4.abs(f32x4.sub(f32x4.add(lightness, lightness), full)));
}

// @inline
function painted(hue: v128, primary: f32, least: v128, chroma: v128): v128 {
  const apart = f32x4.abs(f32x4.sub(hue, f32x4.splat(primary)));
  const distance = f32x4.pmin(apart, f32x4.sub(f32x4.splat(SEXTANTS), apart));
  const share = f32x4.pmax(f32x4.splat(0), f32x4.pmin(f32x4.splat(1), f32x4.sub(f32x4.splat(2), distance)));
  // Adding 2^23 leaves the rounded value in the low bits of the float.
  const rounded = f32x4.add(f32x4.add(least, f32x4.mul(chroma, share)), f32x4.splat(<f32>(1 << 23)));
  return v128.and(rounded, i32x4.splat(BYTE_MASK));
}

// @inline
function hueOf(red: v128, green: v128, blue: v128, most: v128, chroma: v128): v128 {
  const scale = f32x4.div(f32x4.splat(1), f32x4.pmax(chroma, f32x4.splat(TINY)));
  const nearRed = f32x4.mul(f32x4.sub(green, blue), scale);
  const nearGreen = f32x4.add(f32x4.splat(GREEN_SEXTANT), f32x4.mul(f32x4.sub(blue, red), scale));
  const nearBlue = f32x4.add(f32x4.splat(BLUE_SEXTANT), f32x4.mul(f32x4.sub(red, green), scale));
  return v128.bitselect(nearRed, v128.bitselect(nearGreen, nearBlue, f32x4.eq(most, green)), f32x4.eq(most, red));
}

// @inline
function modulateWords(words: v128, brightness: f32, saturation: f32, turn: f32): v128 {
  const red = channelOf(words, 0);
  const green = channelOf(words, 1);
  const blue = channelOf(words, 2);
  const most = f32x4.pmax(red, f32x4.pmax(green, blue));
  const chroma = f32x4.sub(most, f32x4.pmin(red, f32x4.pmin(green, blue)));
  const lightness = f32x4.sub(most, f32x4.mul(chroma, f32x4.splat(0.5)));
  const oldSaturation = f32x4.div(chroma, f32x4.pmax(fullChroma(lightness), f32x4.splat(TINY)));

  const turns = f32x4.add(
    f32x4.mul(hueOf(red, green, blue, most, chroma), f32x4.splat(1 / SEXTANTS)),
    f32x4.splat(turn),
  );
  const hue = f32x4.mul(f32x4.sub(turns, f32x4.floor(turns)), f32x4.splat(SEXTANTS));
  const newLightness = f32x4.pmin(f32x4.splat(FULL), f32x4.mul(lightness, f32x4.splat(brightness)));
  const newSaturation = f32x4.pmin(f32x4.splat(1), f32x4.mul(oldSaturation, f32x4.splat(saturation)));
  const newChroma = f32x4.mul(newSaturation, fullChroma(newLightness));
  const least = f32x4.pmax(f32x4.splat(0), f32x4.sub(newLightness, f32x4.mul(newChroma, f32x4.splat(0.5))));

  let result = v128.and(words, i32x4.splat(BYTE_MASK << (3 * BYTE_BITS)));
  result = v128.or(result, painted(hue, 0, least, newChroma));
  result = v128.or(result, i32x4.shl(painted(hue, GREEN_SEXTANT, least, newChroma), BYTE_BITS));
  return v128.or(result, i32x4.shl(painted(hue, BLUE_SEXTANT, least, newChroma), 2 * BYTE_BITS));
}

/** `turn` is in whole turns of the colour circle. */
export function modulate(
  source: usize,
  target: usize,
  length: usize,
  channels: usize,
  brightness: f32,
  saturation: f32,
  turn: f32,
): void {
  const hasAlpha = channels === PIXELS;
  const toWords = hasAlpha
    ? i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)
    : i8x16(0, 1, 2, -1, 3, 4, 5, -1, 6, 7, 8, -1, 9, 10, 11, -1);
  const toPixels = hasAlpha ? toWords : i8x16(0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, -1, -1, -1, -1);
  for (let at: usize = 0; at < length; at += PIXELS * channels) {
    const words = modulateWords(i8x16.swizzle(v128.load(source + at), toWords), brightness, saturation, turn);
    v128.store(target + at, i8x16.swizzle(words, toPixels));
  }
}
