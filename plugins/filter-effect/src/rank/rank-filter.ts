import type { Context, Image, Samples } from "@pixelwright/core";
import { defineBandKernel, filterBands, leaseKernel, type RowWindow, withoutPalette } from "@pixelwright/pixels";
import { KERNELS } from "../generated/kernels.js";
import { squareReach } from "../parameters.js";
import { ranksOf, SlidingHistogram } from "./histogram.js";

type Choice = "median" | "nonPeak";

/** Resolves to false where there is no SIMD. */
async function mediansOfNine(window: RowWindow, target: Samples, context: Context): Promise<boolean> {
  const { samples, rows, width, channels, stride } = window;
  const kernel = await leaseKernel(KERNELS, context);
  if (!kernel) return false;
  try {
    const [input, output] = [kernel.allocate(samples.length), kernel.allocate(target.length)];
    const length = width * channels;
    kernel.u8(input, samples.length).set(samples);
    for (let row = 0; row < rows; row++) {
      kernel.functions.medianOfNine(output + row * length, input + row * stride, length, channels, stride);
    }
    target.set(kernel.u8(output, target.length));
    return true;
  } finally {
    kernel.release();
  }
}

/** One column enters the histogram and one leaves for each pixel, so the cost follows the radius and not its square. */
async function slideHistogram(window: RowWindow, target: Samples, choice: Choice, context: Context): Promise<void> {
  const { rows, width, channels, stride, margin } = window;
  const side = 2 * margin.x + 1;
  const total = side * side;
  const ranks = ranksOf(window.samples);
  const { levels } = ranks;
  const histogram = new SlidingHistogram(ranks);
  const tallyAllButOne = (start: number, change: 1 | -1): void => {
    for (let column = 0; column < side - 1; column++) histogram.tally(start + column * channels, stride, side, change);
  };
  const slide = (start: number, firstOut: number): void => {
    tallyAllButOne(start, 1);
    for (let shift = 0; shift < width * channels; shift += channels) {
      histogram.tally(start + shift + (side - 1) * channels, stride, side, 1);
      const rank = choice === "median" ? histogram.find(total >> 1) : histogram.findNonPeak(total);
      target[firstOut + shift] = levels ? levels[rank] : rank;
      histogram.tally(start + shift, stride, side, -1);
    }
    tallyAllButOne(start + width * channels, -1);
  };
  for (let row = 0; row < rows; row++) {
    for (let channel = 0; channel < channels; channel++)
      slide(row * stride + channel, row * width * channels + channel);
    await context.pause();
  }
}

export const rankKernel = defineBandKernel<RowWindow, Choice>(
  "effect-rank",
  async ({ source, target, values: choice }, context) => {
    const isNineBytes = choice === "median" && source.margin.x === 1 && source.layout.sample === "u8";
    if (isNineBytes && (await mediansOfNine(source, target, context))) return;
    await slideHistogram(source, target, choice, context);
  },
);

export function filterByRank(original: Image, radius: number, choice: Choice, context: Context): Image {
  const image = withoutPalette(original);
  const job = { kernel: rankKernel, values: choice, margin: squareReach(radius) };
  return image.rearrange({ bands: filterBands(image, job, context) });
}
