import { defineOperation, param, settings, usage } from "@pixelwright/core";
import { backgroundOf, backgroundParameter, withoutPalette } from "@pixelwright/pixels";
import { pageAfterGrowth } from "../region.js";
import { warpOnto } from "./linear.js";
import { type Warp, warp } from "./warp.js";

export const wave = defineOperation({
  summary: "Shift the image's columns up and down along a sine wave.",
  parameters: {
    amplitude: param.number().default(25).describe("The furthest that a column moves, in pixels."),
    wavelength: param.number().default(150).describe("Pixels from one crest to the next."),
    background: backgroundParameter,
  },
  primary: "amplitude",
  option: "-wave <amplitude>x<wavelength>",
  apply(image, { amplitude, wavelength, background = backgroundOf(image) }, context) {
    if (wavelength === 0) throw usage("-wave: expected a wavelength other than 0, found 0");
    const margin = Math.abs(amplitude);
    const size = { width: image.width, height: image.height + Math.floor(2 * margin) };
    const dropAt = (x: number): number => margin + amplitude * Math.sin((2 * Math.PI * x) / wavelength);
    const drops = new Float64Array(image.width).map((_, x) => dropAt(x));
    const trace: Warp["trace"] = (left, y, count, points, at) => {
      for (let x = left; x < left + count; x++) {
        points[at++] = x;
        points[at++] = y - drops[x];
      }
    };
    const outside = context.setting(settings.virtualPixel);
    const waved =
      outside === "Tile" || outside === "Mirror"
        ? warp(withoutPalette(image), { size, trace, outside }, context)
        : warpOnto(image, { size, trace }, background, context);
    return waved.withMetadata({ page: pageAfterGrowth(image, size) });
  },
});
