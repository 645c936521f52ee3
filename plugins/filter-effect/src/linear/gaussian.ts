import { defineOperation } from "@pixelwright/core";
import { channel, GAUSSIAN } from "../parameters.js";
import { filterSeparably } from "./separable.js";
import { gaussianWeights, normalized } from "./weights.js";

export const gaussian = defineOperation({
  summary: "Blur with a Gaussian that is sampled at each pixel's centre, and reaches into the virtual pixels.",
  parameters: { ...GAUSSIAN, channel },
  primary: "sigma",
  option: ["-gaussian <radius>x<sigma>", "-gaussian-blur <radius>x<sigma>"],
  apply: (image, { radius, sigma, channel }, context) =>
    filterSeparably(image, { weights: normalized(gaussianWeights(radius, sigma)), channel }, context),
});
