import { defineOperation } from "@pixelwright/core";
import { filteringParameters, resizeTo } from "./resize.js";
import { scaleTo } from "./scale.js";
import { sizeFor, sizeParameter } from "./size.js";

/** Up to this share of the area, plain averaging looks like the Box filter, and can start from a smaller decoding. */
const SMALL_SHARE = 0.1;

export const thumbnail = defineOperation({
  summary: "Change the image's size quickly, with the Box filter unless another is chosen.",
  parameters: { geometry: sizeParameter, ...filteringParameters },
  primary: "geometry",
  option: "-thumbnail <geometry>",
  apply(image, { geometry, filter, support }, context) {
    const size = sizeFor(image, geometry, "-thumbnail");
    const isSmall = size.width * size.height <= SMALL_SHARE * image.width * image.height;
    if (isSmall && filter === undefined && support === 1) return scaleTo(image, size, context);
    return resizeTo(image, size, { filter: filter ?? "Box", support }, context);
  },
});
