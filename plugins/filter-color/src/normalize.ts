import { defineOperation } from "@pixelwright/core";
import type { Curve } from "@pixelwright/pixels";
import { adjustByHistogram } from "./histogram.js";

/** This share of the pixels at each end is let go, so that a few specks do not hold the range open. */
const CLIPPED_SHARE = 0.001;

export const normalize = defineOperation({
  summary: "Stretch each colour channel over the whole range.",
  parameters: {},
  option: "-normalize",
  apply: (image, _values, context) => adjustByHistogram(image, stretch, context),
});

function stretch(cumulative: Float64Array): Curve {
  const top = cumulative.length - 1;
  const total = cumulative[top];
  for (const clipped of [Math.floor(total * CLIPPED_SHARE), 0]) {
    const low = cumulative.findIndex((count) => count > clipped);
    const high = cumulative.findIndex((count) => count >= total - clipped);
    if (high > low) return (value) => (value * top - low) / (high - low);
  }
  return (value) => value;
}
