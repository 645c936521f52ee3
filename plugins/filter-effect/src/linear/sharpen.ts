import { defineOperation } from "@pixelwright/core";
import { channel, GAUSSIAN } from "../parameters.js";
import { filterSeparably, type SeparableFilter } from "./separable.js";
import { gaussianWeights, normalized, sumOf } from "./weights.js";

/**
 * The kernel is a square Gaussian whose centre is replaced by minus twice its sum. That is a Gaussian plus a single
 * spike, so it comes apart into a separable blur and a mix with the original.
 */
export function sharpenFilter(radius: number, sigma: number): SeparableFilter {
  const weights = gaussianWeights(radius, sigma);
  const volume = sumOf(weights) ** 2;
  const amount = volume / (volume + 1);
  return { weights: normalized(weights), mix: { own: 1 + amount, blurred: -amount, threshold: 0 } };
}

export const sharpen = defineOperation({
  summary: "Sharpen with a Gaussian.",
  parameters: { ...GAUSSIAN, channel },
  primary: "sigma",
  option: "-sharpen <radius>x<sigma>",
  apply: (image, { radius, sigma, channel }, context) =>
    filterSeparably(image, { ...sharpenFilter(radius, sigma), channel }, context),
});
