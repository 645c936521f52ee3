// From working samples back to bytes with straight alpha.
import { RUN, VECTOR } from "./lanes";

const MAX: f32 = 255;
/** What `pairRowsWithAlpha` made of an alpha of 1. */
const ALPHA_STEP: f32 = MAX / 4;
/** Adding 1.5 * 2^23 leaves a float's nearest integer in its low bits, at less cost than a saturating conversion. */
const ROUNDER: f32 = 12582912;

/** Divides the colours of `width` columns, each of sixteen rows, by their alpha. */
export function unpremultiply(columns: usize, width: usize, channels: usize): void {
  const columnBytes = channels * RUN;
  for (const end = columns + width * columnBytes; columns < end; columns += columnBytes) {
    unpremultiplyEight(columns, columns + columnBytes - RUN);
    unpremultiplyEight(columns + VECTOR, columns + columnBytes - VECTOR);
  }
}

/** Packs `rows` rows of `length` 16-bit samples into bytes, clamping them. */
export function narrowToBytes(source: usize, stride: usize, rows: usize, length: usize, target: usize): void {
  for (let row: usize = 0; row < rows; row++, source += stride, target += length) {
    for (let at: usize = 0; at < length; at += VECTOR) {
      const from = source + at * sizeof<i16>();
      v128.store(target + at, i8x16.narrow_i16x8_u(v128.load(from), v128.load(from, VECTOR)));
    }
  }
}

// @inline
function unpremultiplyEight(colors: usize, alphas: usize): void {
  const alpha = v128.load(alphas);
  const perStep = f32x4.splat(1 / ALPHA_STEP);
  const low = reciprocal(i32x4.extend_low_i16x8_s(alpha));
  const high = reciprocal(i32x4.extend_high_i16x8_s(alpha));
  for (; colors < alphas; colors += RUN) v128.store(colors, scale(v128.load(colors), low, high));
  v128.store(alphas, scale(alpha, perStep, perStep));
}

/** 255 over alpha, or 0 where alpha will round to 0. */
// @inline
function reciprocal(alpha: v128): v128 {
  const value = f32x4.convert_i32x4_s(alpha);
  return v128.and(f32x4.div(f32x4.splat(MAX), value), f32x4.ge(value, f32x4.splat(ALPHA_STEP / 2)));
}

// @inline
function scale(samples: v128, low: v128, high: v128): v128 {
  return i16x8.narrow_i32x4_s(
    roundedProduct(i32x4.extend_low_i16x8_s(samples), low),
    roundedProduct(i32x4.extend_high_i16x8_s(samples), high),
  );
}

// @inline
function roundedProduct(samples: v128, factor: v128): v128 {
  const rounder = f32x4.splat(ROUNDER);
  return i32x4.sub(f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(samples), factor), rounder), rounder);
}
