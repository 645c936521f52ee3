import { defineOperation, param, usage } from "@pixelwright/core";
import { adjust, convertLayout } from "@pixelwright/pixels";
import { asRgb, RGB_CHANNELS } from "./layouts.js";

/** Red, green, blue, alpha, and a constant 1 that the offset column multiplies. */
const LARGEST_ORDER = 5;
const ALPHA = 3;

export const recolor = defineOperation({
  summary: "Mix the channels by a matrix.",
  parameters: {
    matrix: param
      .numbers()
      .describe("Row by row: 3x3 for red, green and blue, 4x4 with alpha, or 5x5 with a column of offsets."),
  },
  primary: "matrix",
  option: "-recolor <matrix>",
  apply(original, { matrix }) {
    const order = Math.sqrt(matrix.length);
    if (!Number.isInteger(order) || order > LARGEST_ORDER) {
      throw usage(`-recolor: expected a square matrix of at most 25 numbers, found ${matrix.length}`);
    }
    const alphaRow = matrix.slice(ALPHA * order, (ALPHA + 1) * order);
    const changesAlpha = alphaRow.some((weight, column) => weight !== (column === ALPHA ? 1 : 0));
    const image = convertLayout(asRgb(original), changesAlpha ? { alpha: true } : {});
    const rows = Math.min(order, image.channels);
    const pixel = new Float32Array(LARGEST_ORDER).fill(1, RGB_CHANNELS);
    return adjust(image, {
      pixels(samples, channels) {
        for (let at = 0; at < samples.length; at += channels) {
          for (let channel = 0; channel < channels; channel++) pixel[channel] = samples[at + channel];
          for (let row = 0; row < rows; row++) {
            let sum = 0;
            for (let column = 0; column < order; column++) sum += matrix[row * order + column] * pixel[column];
            samples[at + row] = sum;
          }
        }
      },
    });
  },
});
