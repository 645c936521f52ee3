import { type Context, Image, type Layout, type Samples } from "@pixelwright/core";
import { RowCursor } from "../row-cursor.js";
import { bandsFromRows, mapBands } from "../rows.js";

/**
 * One image with the channels of all the parts, in order, for a file that stores them apart. The parts have one size
 * and the sample type of `layout`, and the first gives its depth and metadata.
 */
export function joinChannels(parts: readonly Image[], layout: Layout, context: Context): Image {
  const [{ width, height, depth, metadata }] = parts;
  const shape = { width, height, layout };
  const channels = parts.reduce((total, part) => total + part.channels, 0);
  const bands = bandsFromRows(shape, () => {
    const cursors = parts.map((part) => new RowCursor(part, context));
    return async (row, y) => {
      let first = 0;
      for (const [index, cursor] of cursors.entries()) {
        spread(await cursor.row(y), parts[index].channels, row.subarray(first), channels);
        first += parts[index].channels;
        if (y === height - 1) await cursor.close();
      }
    };
  });
  return new Image({ ...shape, depth, metadata, bands });
}

/** One channel as a grey image. The image has no palette. */
export function channelOf(image: Image, channel: number): Image {
  const { channels } = image;
  const layout: Layout = { model: "gray", sample: image.layout.sample, alpha: false };
  const bands = mapBands(image, { ...image, layout }, (source, target) => {
    for (let at = 0; at < target.length; at++) target[at] = source[at * channels + channel];
  });
  return image.derive({ layout, bands });
}

function spread(source: Samples, sourceStep: number, target: Samples, targetStep: number): void {
  for (let channel = 0; channel < sourceStep; channel++) {
    for (let at = channel, out = channel; at < source.length; at += sourceStep, out += targetStep) {
      target[out] = source[at];
    }
  }
}
