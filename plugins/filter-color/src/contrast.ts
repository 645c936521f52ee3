import { defineOperation, param } from "@pixelwright/core";
import { adjust } from "@pixelwright/pixels";
import { adjustColors, asRgb } from "./layouts.js";
import { HSL } from "./spaces/cylindrical.js";

export const contrast = defineOperation({
  summary: "Raise the contrast by one step, pulling lightness half way toward an S-curve.",
  parameters: { reduce: param.boolean().default(false).describe("Lower it instead.") },
  option: ["-contrast", { syntax: "+contrast", fixed: { reduce: true }, summary: "Lower the contrast by one step." }],
  apply(image, { reduce }) {
    const curve = (lightness: number): number => {
      const pull = ((1 - Math.cos(Math.PI * lightness)) / 2 - lightness) / 2;
      return reduce ? lightness - pull : lightness + pull;
    };
    if (image.layout.model === "gray") return adjustColors(image, curve);
    return adjust(asRgb(image), {
      pixels(samples, channels) {
        for (let at = 0; at < samples.length; at += channels) {
          HSL.fromRgb(samples, at);
          samples[at + 2] = curve(samples[at + 2]);
          HSL.toRgb(samples, at);
        }
      },
    });
  },
});
