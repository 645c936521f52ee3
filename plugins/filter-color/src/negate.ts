import { defineOperation, param } from "@pixelwright/core";
import { adjust } from "@pixelwright/pixels";
import { adjustColors, asRgb, RGB_CHANNELS } from "./layouts.js";

export const negate = defineOperation({
  summary: "Replace each colour with its complement.",
  parameters: { onlyGray: param.boolean().default(false).describe("Leave alone every pixel that is not grey.") },
  option: ["-negate", { syntax: "+negate", fixed: { onlyGray: true }, summary: "Negate only the grey pixels." }],
  apply(image, { onlyGray }) {
    if (!onlyGray || image.layout.model === "gray") return adjustColors(image, (value) => 1 - value);
    return adjust(asRgb(image), {
      pixels(samples, channels) {
        for (let at = 0; at < samples.length; at += channels) {
          const isGray = samples[at] === samples[at + 1] && samples[at] === samples[at + 2];
          if (isGray) samples.fill(1 - samples[at], at, at + RGB_CHANNELS);
        }
      },
    });
  },
});
