import { defineOperation } from "@pixelwright/core";
import { radiusOption, squareRadius } from "../parameters.js";
import { filterByRank } from "./rank-filter.js";

export const reduceNoise = defineOperation({
  summary: "Take the median of each neighbourhood or, where that is its lowest or highest level, the next one.",
  parameters: { radius: squareRadius },
  primary: "radius",
  option: radiusOption("-noise"),
  apply: (image, { radius }, context) => filterByRank(image, radius, "nonPeak", context),
});
