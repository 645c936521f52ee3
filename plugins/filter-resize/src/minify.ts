import { defineOperation } from "@pixelwright/core";
import { resampleTo } from "./resampler/resample.js";
import { fixedTaps, type TapMaker } from "./resampler/taps.js";

const WEIGHTS = [5 / 32, 11 / 32, 11 / 32, 5 / 32];

// The four pixels end with the new pixel's own two, as in GraphicsMagick.
const taps: TapMaker = (axis) => fixedTaps(axis, WEIGHTS, (index) => 2 * (index - 1));
const half = (side: number): number => Math.max(1, Math.floor(side / 2));

export const minify = defineOperation({
  summary: "Halve the image's size.",
  parameters: {},
  option: "-minify",
  apply: (image, _, context) =>
    resampleTo(image, { width: half(image.width), height: half(image.height) }, { taps }, context),
});
