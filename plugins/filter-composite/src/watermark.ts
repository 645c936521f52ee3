import { defineOperation } from "@pixelwright/core";
import { combine } from "./combine.js";
import { modulating } from "./operators/hsl.js";
import { PERCENT, percentage } from "./percent.js";
import { PLACEMENT, placeOverlay } from "./placement.js";

export const watermark = defineOperation({
  summary: "Lighten the image where another is light, and darken it where that is dark.",
  parameters: {
    ...PLACEMENT,
    brightness: percentage().default(50).describe("How far white and black change the lightness, in percent."),
    saturation: percentage().default(PERCENT).describe("The saturation that is left under the mark, in percent."),
  },
  primary: "overlay",
  async apply(canvas, values, context) {
    const operator = modulating(values.brightness / PERCENT, values.saturation / PERCENT);
    return combine(canvas, await placeOverlay(canvas, values, context), operator, context);
  },
});
