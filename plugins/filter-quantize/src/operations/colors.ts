import { defineOperation, param, settings } from "@pixelwright/core";
import { Quantizer } from "@pixelwright/pixels";
import { MOST_COLORS } from "../settings.js";

export const colors = defineOperation({
  summary: "Reduce the image to a palette of its own.",
  parameters: {
    count: param.integer({ min: 1, max: MOST_COLORS }).describe("The most colours to keep."),
    dither: settings.dither.parameter,
  },
  primary: "count",
  option: "-colors <count>",
  async apply(image, { count, dither }, context) {
    return (await context.use(Quantizer)).quantize([image], { colors: count, dither }, context);
  },
});
