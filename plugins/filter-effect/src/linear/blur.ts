import { defineOperation } from "@pixelwright/core";
import { channel, GAUSSIAN } from "../parameters.js";
import { filterSeparably, type SeparableFilter } from "./separable.js";
import { gaussianWeights, normalized, SAMPLING } from "./weights.js";

export function blurFilter(radius: number, sigma: number): SeparableFilter {
  return { weights: normalized(gaussianWeights(radius, sigma, SAMPLING.area)), staysInside: true };
}

export const blur = defineOperation({
  summary: "Blur with a Gaussian that is averaged over each pixel, and stops at the edges.",
  parameters: { ...GAUSSIAN, channel },
  primary: "sigma",
  option: "-blur <radius>x<sigma>",
  apply: (image, { radius, sigma, channel }, context) =>
    filterSeparably(image, { ...blurFilter(radius, sigma), channel }, context),
});
