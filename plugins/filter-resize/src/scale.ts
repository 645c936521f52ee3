import { type Context, defineOperation, type Image, type Size } from "@pixelwright/core";
import { resampleTo } from "./resampler/resample.js";
import { areaTaps } from "./resampler/taps.js";
import { USUAL_MARGIN } from "./resize.js";
import { sameSize, sizeFor, sizeParameter } from "./size.js";

export const scale = defineOperation({
  summary: "Change the image's size by averaging the pixels that each new one covers.",
  parameters: { geometry: sizeParameter },
  primary: "geometry",
  option: "-scale <geometry>",
  apply: (image, { geometry }, context) => scaleTo(image, sizeFor(image, geometry, "-scale"), context),
});

export function scaleTo(image: Image, size: Size, context: Context): Image {
  return sameSize(image, size) ? image : resampleTo(image, size, { taps: areaTaps, margin: USUAL_MARGIN }, context);
}
