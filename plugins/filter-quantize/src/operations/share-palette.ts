import { defineOperation, param, settings } from "@pixelwright/core";
import { Quantizer } from "@pixelwright/pixels";
import { MOST_COLORS } from "../settings.js";

export const sharePalette = defineOperation({
  summary: "Reduce all the images to one palette.",
  parameters: {
    count: param.integer({ min: 1, max: MOST_COLORS }).default(256).describe("The most colours to keep."),
    dither: settings.dither.parameter,
  },
  primary: "count",
  option: "+map",
  async applyToAll(images, { count, dither }, context) {
    return (await context.use(Quantizer)).quantize(images, { colors: count, dither }, context);
  },
});
