import { type Row, samplesOf } from "../../memory.js";
import { clamp } from "../precision.js";
import type { Rounding } from "../stages.js";

const NEAR_WEIGHT = 3;
const QUARTER_BITS = 2;
const SIXTEENTH_BITS = 4;

// T.871 section 7, with 16 bits of fraction.
const ONE = 65_536;
const RED_PER_CR = 91_881;
const GREEN_PER_CB = -22_554;
const GREEN_PER_CR = -46_802;
const BLUE_PER_CB = 116_130;

const whole = (fixed: number): number => Math.floor((fixed + ONE / 2) / ONE);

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

export function yCbCrToRgb(planes: readonly Row[], target: Row, width: number, maxLevel: number): void {
  const [luma, blueDifference, redDifference] = planes.map(samplesOf);
  const pixels = samplesOf(target);
  const middle = (maxLevel + 1) / 2;
  for (let x = 0, out = 0; x < width; x++) {
    const cb = blueDifference[x] - middle;
    const cr = redDifference[x] - middle;
    pixels[out++] = clamp(luma[x] + whole(RED_PER_CR * cr), maxLevel);
    pixels[out++] = clamp(luma[x] + whole(GREEN_PER_CB * cb + GREEN_PER_CR * cr), maxLevel);
    pixels[out++] = clamp(luma[x] + whole(BLUE_PER_CB * cb), maxLevel);
  }
}
