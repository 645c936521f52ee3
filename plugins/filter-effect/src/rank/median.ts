import { defineOperation } from "@pixelwright/core";
import { squareRadius } from "../parameters.js";
import { filterByRank } from "./rank-filter.js";

export const median = defineOperation({
  summary: "Replace each sample with the median of its neighbourhood.",
  parameters: { radius: squareRadius },
  primary: "radius",
  option: "-median <radius>",
  apply: (image, { radius }, context) => filterByRank(image, radius, "median", context),
});
