import { defineOperation, param } from "@pixelwright/core";
import { channel, GAUSSIAN } from "../parameters.js";
import { blurFilter } from "./blur.js";
import { filterSeparably } from "./separable.js";

export const unsharp = defineOperation({
  summary: "Sharpen by adding the difference between the image and its blur.",
  parameters: {
    ...GAUSSIAN,
    amount: param.number().default(1).describe("How many times the difference is added."),
    threshold: param
      .number({ min: 0 })
      .default(0.05)
      .describe("A sample is left alone where twice the difference is less than this share of the range."),
    channel,
  },
  primary: "sigma",
  option: "-unsharp <radius>x<sigma>+<amount>+<threshold>",
  apply(image, { radius, sigma, amount, threshold, channel }, context) {
    const mix = { own: 1 + amount, blurred: -amount, threshold: threshold / 2 };
    return filterSeparably(image, { ...blurFilter(radius, sigma), mix, channel }, context);
  },
});
