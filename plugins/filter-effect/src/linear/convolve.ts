import { type Context, defineOperation, type Image, param, usage } from "@pixelwright/core";
import { type ChannelName, convertLayout } from "@pixelwright/pixels";
import { channel } from "../parameters.js";
import { onOpacity, squareOf, weightedSum } from "./weighted-sum.js";
import { normalized, sumOf } from "./weights.js";

/** Decimal weights that cancel out leave no more than this. */
const NOTHING = 1e-12;

export const convolve = defineOperation({
  summary: "Replace each pixel with a weighted sum of its neighbours.",
  parameters: {
    kernel: param.numbers().describe("A square of weights, row by row. They are divided by their sum, unless it is 0."),
    channel,
  },
  primary: "kernel",
  option: "-convolve <kernel>",
  apply(image, { kernel, channel }, context) {
    if (Math.sqrt(kernel.length) % 2 !== 1) {
      throw usage(`-convolve: expected a square with an odd side, such as 9 or 25 weights, found ${kernel.length}`);
    }
    return convolveWith(image, kernel, channel, context);
  },
});

export function convolveWith(
  original: Image,
  weights: readonly number[],
  only: ChannelName | undefined,
  context: Context,
): Image {
  if (Math.abs(sumOf(weights)) > NOTHING) return weightedSum(original, squareOf(normalized(weights)), only, context);
  const filter = (image: Image): Image => weightedSum(image, squareOf(weights), only, context);
  if (only === "Alpha") return filter(original);
  return onOpacity(only === "Opacity" ? convertLayout(original, { alpha: true }) : original, filter);
}
