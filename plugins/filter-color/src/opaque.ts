import { defineOperation, param, settings } from "@pixelwright/core";
import { colorToPixel, convertLayout } from "@pixelwright/pixels";
import { asRgb } from "./layouts.js";
import { replaceColor } from "./replace-color.js";

export const opaque = defineOperation({
  summary: "Paint every pixel of one colour with the fill colour.",
  parameters: {
    color: param.color().describe("The colour to replace."),
    fill: settings.fill.parameter,
    fuzz: settings.fuzz.parameter,
  },
  primary: "color",
  option: "-opaque <color>",
  apply(original, { color, fill, fuzz }) {
    const image = convertLayout(asRgb(original), { alpha: original.layout.alpha || fill.alpha < 1 });
    const pixel = colorToPixel(fill, { ...image.layout, sample: "f32" });
    return replaceColor(image, color, fuzz, (samples, at) => samples.set(pixel, at));
  },
});
