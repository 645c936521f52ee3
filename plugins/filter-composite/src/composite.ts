import { defineOperation } from "@pixelwright/core";
import { scaleAlpha } from "@pixelwright/pixels";
import { compose, composeLayer } from "./compose.js";
import { PERCENT, percentage } from "./percent.js";
import { PLACEMENT, placeOverlay } from "./placement.js";

export const composite = defineOperation({
  summary: "Combine another image with this one.",
  parameters: {
    ...PLACEMENT,
    compose: compose.parameter,
    dissolve: percentage(PERCENT).default(PERCENT).describe("How much of its opacity the overlay keeps, in percent."),
  },
  primary: "overlay",
  async apply(canvas, values, context) {
    const layer = await placeOverlay(canvas, values, context);
    const image = values.dissolve < PERCENT ? scaleAlpha(layer.image, values.dissolve / PERCENT) : layer.image;
    return composeLayer(canvas, { ...layer, image }, values.compose, context);
  },
});
