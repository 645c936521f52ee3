import type { Context, Image, Point } from "@pixelwright/core";
import {
  adjust,
  type ChannelName,
  defineBandKernel,
  filterBands,
  type RowWindow,
  withoutPalette,
} from "@pixelwright/pixels";
import { restoreChannels, sparingOthers, startOfRow } from "../samples.js";
import { withLines } from "./lines.js";

/** A pixel's offset from the one being made, and its weight. */
export interface Neighbor extends Point {
  readonly weight: number;
}

interface Values {
  readonly neighbors: readonly Neighbor[];
  readonly spared: readonly number[];
}

export const weightedSumKernel = defineBandKernel<RowWindow, Values>(
  "effect-weighted-sum",
  ({ source, target, rows, values: { neighbors, spared } }, context) => {
    const { stride, channels, width } = source;
    const offsets = neighbors.map(({ x, y }) => y * stride + x * channels);
    const weights = neighbors.map(({ weight }) => weight);
    const overshoots = weights.some((weight) => weight < 0);
    return withLines(source, neighbors.length, context, async (lines) => {
      for (let row = 0; row < rows; row++) {
        lines.weigh(lines.result, startOfRow(source, row), width * channels, { offsets, weights });
        lines.store(target, row, overshoots);
        await context.pause();
      }
      restoreChannels(source, target, spared);
    });
  },
);

export function weightedSum(
  original: Image,
  all: readonly Neighbor[],
  channel: ChannelName | undefined,
  context: Context,
): Image {
  const { image, spared } = sparingOthers(original, channel);
  const neighbors = all.filter(({ weight }) => weight !== 0);
  const reach = (axis: keyof Point): number => neighbors.reduce((most, at) => Math.max(most, Math.abs(at[axis])), 0);
  const job = { kernel: weightedSumKernel, values: { neighbors, spared }, margin: { x: reach("x"), y: reach("y") } };
  return image.derive({ bands: filterBands(image, job, context) });
}

/** Neighbours for a square of weights, given row by row. */
export function squareOf(weights: readonly number[]): Neighbor[] {
  const side = Math.sqrt(weights.length);
  const reach = (side - 1) / 2;
  return weights.map((weight, index) => ({ x: (index % side) - reach, y: Math.floor(index / side) - reach, weight }));
}

/** Weights that sum to nothing turn flat areas to 0, so they work on opacity, where that is not invisible. */
export function onOpacity(original: Image, filter: (image: Image) => Image): Image {
  const turnAlpha = (image: Image): Image => {
    if (!image.layout.alpha) return image;
    return adjust(image, { curves: [...new Array<undefined>(image.channels - 1), (alpha) => 1 - alpha] });
  };
  return turnAlpha(filter(turnAlpha(withoutPalette(original))));
}
