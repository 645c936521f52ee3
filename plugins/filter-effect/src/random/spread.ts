import { defineOperation } from "@pixelwright/core";
import { defineBandKernel, filterBands, type RowWindow, withoutPalette } from "@pixelwright/pixels";
import { radius, radiusOption } from "../parameters.js";
import { startOfRow } from "../samples.js";
import { RowRandom, seedFor } from "./generator.js";

export const spreadKernel = defineBandKernel<RowWindow, { readonly radius: number; readonly seed: number }>(
  "effect-spread",
  ({ source, target, top, rows, values }) => {
    const { samples, width, channels } = source;
    for (let row = 0, out = 0; row < rows; row++) {
      const random = new RowRandom(values.seed, top + row);
      const shift = (): number => Math.round(values.radius * (2 * random.uniform() - 1));
      for (let x = 0; x < width; x++) {
        const start = startOfRow(source, row + shift()) + (x + shift()) * channels;
        for (let channel = 0; channel < channels; channel++) target[out++] = samples[start + channel];
      }
    }
  },
);

export const spread = defineOperation({
  summary: "Replace each pixel with one nearby, chosen at random.",
  parameters: { radius: radius.default(3).describe("How far away it may be, along each axis.") },
  primary: "radius",
  option: radiusOption("-spread"),
  apply(original, { radius }, context) {
    const image = withoutPalette(original);
    const values = { radius, seed: seedFor(image, context) };
    return image.rearrange({
      bands: filterBands(image, { kernel: spreadKernel, values, margin: Math.ceil(radius) }, context),
    });
  },
});
