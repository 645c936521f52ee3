import { defineOperation } from "@pixelwright/core";
import { radiusOption, squareRadius } from "../parameters.js";
import { filterByRank } from "./rank-filter.js";

export const median = defineOperation({
  summary: "Replace each sample with the median of its neighbourhood.",
  parameters: { radius: squareRadius },
  primary: "radius",
  option: radiusOption("-median"),
  apply: (image, { radius }, context) => filterByRank(image, radius, "median", context),
});
