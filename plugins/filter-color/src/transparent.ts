import { defineOperation, param, settings } from "@pixelwright/core";
import { convertLayout } from "@pixelwright/pixels";
import { asRgb, RGB_CHANNELS } from "./layouts.js";
import { replaceColor } from "./replace-color.js";

export const transparent = defineOperation({
  summary: "Make every pixel of one colour transparent.",
  parameters: { color: param.color().describe("The colour to clear."), fuzz: settings.fuzz.parameter },
  primary: "color",
  option: ["-transparent <color>", "-transparency <color>"],
  apply(image, { color, fuzz }) {
    return replaceColor(convertLayout(asRgb(image), { alpha: true }), color, fuzz, (samples, at) => {
      samples[at + RGB_CHANNELS] = 0;
    });
  },
});
