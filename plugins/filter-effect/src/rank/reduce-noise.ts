import { defineOperation } from "@pixelwright/core";
import { squareRadius } from "../parameters.js";
import { filterByRank } from "./rank-filter.js";

export const reduceNoise = defineOperation({
  summary: "Take the median of each neighbourhood or, where that is its lowest or highest level, the next one.",
  parameters: { radius: squareRadius },
  primary: "radius",
  // Unlike its kin, this option reads only the whole number that starts `0x1` or `0.3`, as in GraphicsMagick.
  option: {
    syntax: "-noise <radius>",
    parse: ([word]) => ({ radius: word.replace(/^(\d+)(\.\d*)?(x[\d.]+)?$/i, "$1") }),
  },
  apply: (image, { radius }, context) => filterByRank(image, radius, "nonPeak", context),
});
