import { defineOperation, param } from "@pixelwright/core";
import { mapBands, paletteSize, toPalette } from "@pixelwright/pixels";

const PALETTE_COLORS = 256;

export const cycle = defineOperation({
  summary: "Move each pixel along the palette, making one first if there is none.",
  parameters: { amount: param.integer().describe("How many entries to move by.") },
  primary: "amount",
  option: "-cycle <amount>",
  async apply(original, { amount }, context) {
    const image = original.palette
      ? original
      : await toPalette(original, { colors: PALETTE_COLORS, alpha: "full" }, context);
    const count = image.palette ? paletteSize(image.palette) : 1;
    const forward = (amount % count) + count;
    const bands = mapBands(image, image, (source, target) => {
      for (let at = 0; at < source.length; at++) target[at] = (source[at] + forward) % count;
    });
    return image.rearrange({ bands });
  },
});
