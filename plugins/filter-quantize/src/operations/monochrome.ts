import { defineOperation, settings } from "@pixelwright/core";
import { Quantizer } from "@pixelwright/pixels";

export const monochrome = defineOperation({
  summary: "Reduce the image to black and white.",
  parameters: { dither: settings.dither.parameter },
  option: "-monochrome",
  async apply(image, { dither }, context) {
    return (await context.use(Quantizer)).toBilevel(image, context.with({ dither }));
  },
});
