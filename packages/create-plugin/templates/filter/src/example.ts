import { colorChannelCount, defineOperation, param } from "@pixelwright/core";
import { mapRows, withoutPalette } from "@pixelwright/pixels";

const ROUNDING = 0.5;

export const exampleMethod = defineOperation({
  summary: "Scale each colour sample.",
  parameters: { factor: param.number({ min: 0, max: 1 }).describe("What to multiply by.") },
  primary: "factor",
  option: "-example <factor>",
  apply(original, { factor }) {
    const image = withoutPalette(original);
    const colors = colorChannelCount(image.layout);
    const rounding = image.layout.sample === "f32" ? 0 : ROUNDING;
    const bands = mapRows(image, image, (source, target) => {
      for (let at = 0; at < source.length; at++) {
        const isAlpha = at % image.channels === colors;
        target[at] = isAlpha ? source[at] : source[at] * factor + rounding;
      }
    });
    return image.derive({ bands });
  },
});
