import { defineOperation } from "@pixelwright/core";
import { squareRadius } from "../parameters.js";
import { filterByRank } from "./rank-filter.js";

export const reduceNoise = defineOperation({
  summary: "Take the median of each neighbourhood or, where that is its lowest or highest level, the next one.",
  parameters: { radius: squareRadius },
  primary: "radius",
  // Unlike its kin, this option takes `0x1` as a radius of 0, as it does in GraphicsMagick.
  option: { syntax: "-noise <radius>", parse: ([word]) => ({ radius: word.replace(/x[\d.]+$/i, "") }) },
  apply: (image, { radius }, context) => filterByRank(image, radius, "nonPeak", context),
});
