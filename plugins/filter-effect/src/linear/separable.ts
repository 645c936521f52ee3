import { allocateSamples, type Context, type Image, SAMPLE_MAX, type Samples, settings } from "@pixelwright/core";
import { type ChannelName, defineBandKernel, filterBands, type RowWindow } from "@pixelwright/pixels";
import { restoreChannels, sparingOthers, startOfRow } from "../samples.js";
import { blurBytes } from "./byte-blur.js";
import { type Mix, type Taps, withLines } from "./lines.js";
import { fillGains, gainAt, type Pass } from "./pass.js";

/** A filter that weighs columns and then rows alike. */
export interface SeparableFilter {
  /** An odd number, the same from either end. */
  readonly weights: readonly number[];
  /** Unless virtual pixels were asked for, weigh only the image's own pixels, scaled up to make a whole. */
  readonly staysInside?: boolean;
  /** Its threshold is a share of the whole range. */
  readonly mix?: Mix;
  readonly channel?: ChannelName | undefined;
}

/** The taps that reach so many places each way, where a place is `step` samples. */
function tapsWithin(weights: readonly number[], reach: number, step: number): Taps {
  const centre = (weights.length - 1) / 2;
  const kept = weights.slice(centre - reach, centre + reach + 1);
  return { weights: kept, offsets: kept.map((_, index) => (index - reach) * step) };
}

function filterFloats(window: RowWindow, target: Samples, pass: Pass, context: Context): Promise<void> {
  const { weights, staysInside, height, mix } = pass;
  const { top, rows, margin, stride, channels, width } = window;
  const down = tapsWithin(weights, margin.y, stride);
  const across = tapsWithin(weights, margin.x, channels);
  return withLines(window, weights.length, context, async (lines) => {
    fillGains(lines.floats.subarray(lines.gains), pass, window);
    for (let row = 0; row < rows; row++) {
      lines.weigh(lines.between, (row + margin.y) * stride, stride, down);
      lines.weigh(lines.result, lines.between + margin.x * channels, width * channels, across);
      if (staysInside) lines.amplify(gainAt(pass, top + row, height));
      if (mix) lines.mix(startOfRow(window, row), mix);
      lines.store(target, row, mix !== undefined);
      await context.pause();
    }
  });
}

export const separableKernel = defineBandKernel<RowWindow, Pass & { readonly spared: readonly number[] }>(
  "effect-separable",
  async ({ source, target, values }, context) => {
    if (!(await blurBytes(source, target, values, context))) await filterFloats(source, target, values, context);
    restoreChannels(source, target, values.spared);
  },
);

export function filterSeparably(original: Image, { channel, ...filter }: SeparableFilter, context: Context): Image {
  const { image, spared } = sparingOthers(original, channel);
  const { width, height, layout, channels } = image;
  const reach = (filter.weights.length - 1) / 2;
  const staysInside = filter.staysInside === true && !context.has(settings.virtualPixel);
  const window = staysInside
    ? {
        margin: { x: Math.min(reach, width - 1), y: Math.min(reach, height - 1) },
        outside: allocateSamples(layout.sample, channels),
      }
    : { margin: reach };
  const mix = filter.mix && { ...filter.mix, threshold: filter.mix.threshold * SAMPLE_MAX[layout.sample] };
  const values = { weights: filter.weights, staysInside, height, mix, spared };
  return image.derive({ bands: filterBands(image, { kernel: separableKernel, values, ...window }, context) });
}
