import { descale } from "../../dct-basis.js";
import { type Row, samplesOf } from "../../memory.js";
import { MID_LEVEL } from "../../syntax/block.js";
import type { Rounding } from "../stages.js";

const NEAR_WEIGHT = 3;
const QUARTER_BITS = 2;
const SIXTEENTH_BITS = 4;

// T.871 section 7, with 16 bits of fraction.
const FRACTION_BITS = 16;
const RED_PER_CR = 91_881;
const GREEN_PER_CB = -22_554;
const GREEN_PER_CR = -46_802;
const BLUE_PER_CB = 116_130;

export function blendRows(near: Row, far: Row, target: Row, width: number, rounding: number): void {
  const [nearSamples, farSamples, blended] = [near, far, target].map(samplesOf);
  for (let x = 0; x < width; x++) {
    blended[x] = (NEAR_WEIGHT * nearSamples[x] + farSamples[x] + rounding) >> QUARTER_BITS;
  }
}

export function blendAndWiden(near: Row, far: Row, target: Row, width: number, [even, odd]: Rounding): void {
  const [nearSamples, farSamples, widened] = [near, far, target].map(samplesOf);
  let here = NEAR_WEIGHT * nearSamples[0] + farSamples[0];
  let left = here;
  for (let x = 0; x < width; x++) {
    const right = x + 1 < width ? NEAR_WEIGHT * nearSamples[x + 1] + farSamples[x + 1] : here;
    widened[2 * x] = (NEAR_WEIGHT * here + left + even) >> SIXTEENTH_BITS;
    widened[2 * x + 1] = (NEAR_WEIGHT * here + right + odd) >> SIXTEENTH_BITS;
    left = here;
    here = right;
  }
}

export function yCbCrToRgb(planes: readonly Row[], target: Row, width: number): void {
  const [luma, blueDifference, redDifference] = planes.map(samplesOf);
  const { buffer, byteOffset, length } = samplesOf(target);
  const pixels = new Uint8ClampedArray(buffer, byteOffset, length);
  for (let x = 0, out = 0; x < width; x++) {
    const cb = blueDifference[x] - MID_LEVEL;
    const cr = redDifference[x] - MID_LEVEL;
    pixels[out++] = luma[x] + descale(RED_PER_CR * cr, FRACTION_BITS);
    pixels[out++] = luma[x] + descale(GREEN_PER_CB * cb + GREEN_PER_CR * cr, FRACTION_BITS);
    pixels[out++] = luma[x] + descale(BLUE_PER_CB * cb, FRACTION_BITS);
  }
}
