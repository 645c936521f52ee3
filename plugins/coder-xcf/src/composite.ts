// Laying one pixel on another. A pixel is four floats: red, green and blue on sRGB's curve, and straight alpha.

import { clamp } from "@pixelwright/pixels";
import type { Rgb } from "./blends.js";
import type { Mode } from "./modes.js";

export const PIXEL_LENGTH = 4;
export const ALPHA = 3;

const SRGB = { knee: 0.04045, linearKnee: 0.0031308, slope: 12.92, offset: 0.055, exponent: 2.4 };

export function fromLinear(value: number): number {
  if (value <= SRGB.linearKnee) return value * SRGB.slope;
  return (1 + SRGB.offset) * value ** (1 / SRGB.exponent) - SRGB.offset;
}

function toLinear(value: number): number {
  if (value <= SRGB.knee) return value / SRGB.slope;
  return ((value + SRGB.offset) / (1 + SRGB.offset)) ** SRGB.exponent;
}

const same = (value: number): number => value;
const toUnitRange = (value: number): number => clamp(value, 0, 1);

/** How much of the result is the colour below, the layer's colour, and their blend. The sum is its alpha. */
type Weights = readonly [below: number, above: number, blended: number];

function weightsOf({ coverage }: Mode, below: number, above: number, opacity: number): Weights {
  const covering = above * opacity;
  if (coverage === "pass-through") return [below * (1 - opacity), covering, 0];
  if (coverage === "legacy") {
    const shared = Math.min(below, above) * opacity;
    const share = shared > 0 ? shared / (below + shared - below * shared) : 0;
    return [below * (1 - share), 0, below * share];
  }
  const keepsBelow = coverage !== "layer" && coverage !== "intersection";
  const keepsAbove = coverage !== "backdrop" && coverage !== "intersection";
  return [keepsBelow ? below * (1 - covering) : 0, keepsAbove ? covering * (1 - below) : 0, below * covering];
}

function blendOf({ blend, blendsLinear, coverage }: Mode, below: Rgb, above: Rgb): readonly number[] {
  if (!blend) return above;
  if (!blendsLinear) return coverage === "legacy" ? blend(below, above).map(toUnitRange) : blend(below, above);
  const linear = ([red, green, blue]: Rgb): Rgb => [toLinear(red), toLinear(green), toLinear(blue)];
  return blend(linear(below), linear(above)).map(fromLinear);
}

/** Changes the pixel at `at` in `canvas`, by the one at the same place in `layer`. */
export function compositePixel(
  canvas: Float32Array,
  layer: Float32Array,
  at: number,
  opacity: number,
  mode: Mode,
): void {
  const covering = layer[at + ALPHA] * opacity;
  // Most pixels of most layers either hide what is below or leave it alone.
  if (mode.coverage === "union" && covering === 0) return;
  if (mode.coverage === "union" && !mode.blend && (covering === 1 || canvas[at + ALPHA] === 0)) {
    for (let channel = at; channel < at + ALPHA; channel++) canvas[channel] = layer[channel];
    canvas[at + ALPHA] = covering;
    return;
  }
  const [ofBelow, ofAbove, ofBlend] = weightsOf(mode, canvas[at + ALPHA], layer[at + ALPHA], opacity);
  const alpha = ofBelow + ofAbove + ofBlend;
  canvas[at + ALPHA] = alpha;
  if (alpha === 0) return;
  const below: Rgb = [canvas[at], canvas[at + 1], canvas[at + 2]];
  const above: Rgb = [layer[at], layer[at + 1], layer[at + 2]];
  const blended = blendOf(mode, below, above);
  const [enter, leave] = mode.compositesLinear ? [toLinear, fromLinear] : [same, same];
  for (let channel = 0; channel < ALPHA; channel++) {
    const sum = ofBelow * enter(below[channel]) + ofAbove * enter(above[channel]) + ofBlend * enter(blended[channel]);
    canvas[at + channel] = leave(sum / alpha);
  }
}
