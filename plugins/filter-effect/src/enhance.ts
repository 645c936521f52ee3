import { colorChannelCount, defineOperation, SAMPLE_MAX, type Samples } from "@pixelwright/core";
import { defineBandKernel, filterBands, type RowWindow, roundingFor, withoutPalette } from "@pixelwright/pixels";
import { squareOf } from "./linear/weighted-sum.js";
import { startOfRow } from "./samples.js";

const REACH = 2;
const NEIGHBORS = squareOf(
  [
    [5, 8, 10, 8, 5],
    [8, 20, 40, 20, 8],
    [10, 40, 80, 40, 10],
    [8, 20, 40, 20, 8],
    [5, 8, 10, 8, 5],
  ].flat(),
);
const WEIGHTS = Int32Array.from(NEIGHBORS, ({ weight }) => weight);
/** Colours are alike within this share of the range. */
const ALIKE = 1 / 5;
/** What a difference in each channel counts for. Red counts for more, and blue for less, as they get lighter. */
const EMPHASIS = { red: 2, green: 4, blue: 3 };

function enhanceRow(window: RowWindow, row: number, target: Samples): void {
  const { samples, stride, width, channels, layout } = window;
  const offsets = Int32Array.from(NEIGHBORS, ({ x, y }) => y * stride + x * channels);
  const [colors, max, bias] = [colorChannelCount(layout), SAMPLE_MAX[layout.sample], roundingFor(layout.sample)];
  const [toGreen, toBlue] = layout.model === "gray" ? [0, 0] : [1, 2];
  const limit = (ALIKE * max) ** 2;
  const perPair = 1 / (2 * max);
  const shares = new Int32Array(offsets.length);
  for (let x = 0, at = startOfRow(window, row), out = row * width * channels; x < width; x++, at += channels) {
    let total = 0;
    for (let tap = 0; tap < offsets.length; tap++) {
      const other = at + offsets[tap];
      const red = samples[other] - samples[at];
      const green = samples[other + toGreen] - samples[at + toGreen];
      const blue = samples[other + toBlue] - samples[at + toBlue];
      const redness = EMPHASIS.red + (samples[other] + samples[at]) * perPair;
      const blueness = EMPHASIS.blue - (samples[other + toBlue] + samples[at + toBlue]) * perPair;
      const distance = redness * red * red + EMPHASIS.green * green * green + blueness * blue * blue;
      shares[tap] = WEIGHTS[tap] * Number(distance < limit);
      total += shares[tap];
    }
    for (let channel = 0; channel < colors; channel++) {
      let sum = 0;
      for (let tap = 0; tap < offsets.length; tap++) sum += shares[tap] * samples[at + offsets[tap] + channel];
      target[out++] = sum / total + bias;
    }
    if (layout.alpha) target[out++] = samples[at + colors];
  }
}

export const enhanceKernel = defineBandKernel<RowWindow, undefined>(
  "effect-enhance",
  async ({ source, target, rows }, context) => {
    for (let row = 0; row < rows; row++) {
      enhanceRow(source, row, target);
      await context.pause();
    }
  },
);

export const enhance = defineOperation({
  summary: "Smooth noise by averaging each pixel with those neighbours that are like it.",
  parameters: {},
  option: "-enhance",
  apply(original, _values, context) {
    const image = withoutPalette(original);
    const job = { kernel: enhanceKernel, values: undefined, margin: REACH };
    return image.derive({ bands: filterBands(image, job, context) });
  },
});
