import { defineOperation } from "@pixelwright/core";
import { FILTERS } from "./filters.js";
import { resampleTo } from "./resampler/resample.js";
import { filterTaps, type TapMaker } from "./resampler/taps.js";

/** A quarter of a pixel's shift puts every other new pixel exactly on an old one. */
const taps: TapMaker = (axis) => filterTaps(FILTERS.Triangle, 1)({ ...axis, offset: 1 / 4 });

export const magnify = defineOperation({
  summary: "Double the image's size, putting the mean of each two neighbours between them.",
  parameters: {},
  option: "-magnify",
  apply: (image, _, context) =>
    resampleTo(image, { width: 2 * image.width, height: 2 * image.height }, { taps }, context),
});
