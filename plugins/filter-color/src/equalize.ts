import { defineOperation } from "@pixelwright/core";
import { type Curve, clamp } from "@pixelwright/pixels";
import { adjustByHistogram } from "./histogram.js";

export const equalize = defineOperation({
  summary: "Spread each colour channel so that all its levels are about equally common.",
  parameters: {},
  option: "-equalize",
  apply: (image, _values, context) => adjustByHistogram(image, byRank, context),
});

function byRank(cumulative: Float64Array): Curve {
  const top = cumulative.length - 1;
  const aboveBlack = cumulative[top] - cumulative[0];
  if (aboveBlack === 0) return (value) => value;
  return (value) => (cumulative[clamp(Math.round(value * top), 0, top)] - cumulative[0]) / aboveBlack;
}
