import { defineOperation, param, settings } from "@pixelwright/core";
import { Quantizer } from "@pixelwright/pixels";
import { MOST_COLORS } from "../settings.js";

export const colors = defineOperation({
  summary: "Reduce the image to a palette of its own.",
  parameters: {
    count: param.integer({ min: 0, max: MOST_COLORS }).describe("The most colours to keep. 0 keeps them all."),
    dither: settings.dither.parameter,
  },
  primary: "count",
  option: "-colors <count>",
  async apply(image, { count, dither }, context) {
    if (count === 0) return image;
    return (await context.use(Quantizer)).quantize([image], { colors: count, dither }, context);
  },
});
