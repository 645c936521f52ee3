import {
  type Context,
  channelCount,
  colorChannelCount,
  Image,
  type Layout,
  type Point,
  type Samples,
  sameLayout,
} from "@pixelwright/core";
import { bandsFromRows, commonLayout, convertLayout, RowCursor, remember, roundingFor } from "@pixelwright/pixels";

export type Apply = (image: Image) => Promise<Image[]>;

/** Gives each row's weights in turn: 1 takes the operation's pixel, and 0 keeps the original. */
export type Weights = (y: number) => Float32Array | Promise<Float32Array>;

/** Whether an operation left the pixels alone, and so changed metadata at most. */
export function hasSamePixels(a: Image, b: Image): boolean {
  return a.bands === b.bands && a.palette === b.palette && sameLayout(a.layout, b.layout);
}

/**
 * Applies an operation only as far as a stencil allows. `stencil` is asked for only when there are new pixels of the
 * same size, and gives the start of a pass over its rows, or nothing to let the whole result through.
 */
export async function confine(
  original: Image,
  apply: Apply,
  stencil: () => Promise<(() => Weights) | undefined>,
  context: Context,
): Promise<Image[]> {
  // The operation and the blend both read it, so a chain of operations would double its work at each step.
  const image = remember(original, context);
  const results: Image[] = [];
  for (const result of await apply(image)) {
    const hasSameSize = result.width === image.width && result.height === image.height;
    const start = hasSameSize && !hasSamePixels(result, image) ? await stencil() : undefined;
    results.push(start ? overlay(image, result, { x: 0, y: 0 }, start, context) : result);
  }
  return results;
}

/** `base` with `patch` mixed in at a point inside it. It has the metadata of the patch if that covers it all. */
export function overlay(base: Image, patch: Image, at: Point, start: () => Weights, context: Context): Image {
  const layout = commonLayout([base, patch]);
  const [under, over] = [convertLayout(base, layout), convertLayout(patch, layout)];
  const bands = bandsFromRows(under, () => {
    const [underRows, overRows] = [new RowCursor(under, context), new RowCursor(over, context)];
    const weightsOf = start();
    return async (row, y) => {
      row.set(await underRows.row(y));
      if (y < at.y || y >= at.y + patch.height) return;
      mix(row.subarray(at.x * under.channels), await overRows.row(y - at.y), await weightsOf(y - at.y), layout);
    };
  });
  const { metadata } = patch.width === base.width && patch.height === base.height ? over : under;
  const depth = Math.max(under.depth, over.depth);
  return new Image({ ...under, bands, depth, reduce: undefined, metadata: { ...metadata, changed: true } });
}

function mix(target: Samples, source: Samples, weights: Float32Array, layout: Layout): void {
  const channels = channelCount(layout);
  const end = Math.min(target.length, source.length);
  for (let x = 0, at = 0; at < end; x++, at += channels) {
    if (weights[x] >= 1) for (let index = at; index < at + channels; index++) target[index] = source[index];
    else if (weights[x] > 0) mixPixel(target, source, at, weights[x], layout);
  }
}

/** Colours are weighed by their alpha, so that a transparent pixel's hidden colour never shows. */
function mixPixel(target: Samples, source: Samples, at: number, weight: number, layout: Layout): void {
  const alphaAt = at + colorChannelCount(layout);
  const bias = roundingFor(layout.sample);
  let share = weight;
  if (layout.alpha) {
    const taken = weight * source[alphaAt];
    const alpha = taken + (1 - weight) * target[alphaAt];
    if (alpha > 0) share = taken / alpha;
    target[alphaAt] = alpha + bias;
  }
  for (let index = at; index < alphaAt; index++) target[index] += (source[index] - target[index]) * share + bias;
}

/** The last channel of each row: the alpha of an image that has it, and otherwise its intensity. From 0 to 1. */
export function levelsOf(image: Image, context: Context): Weights {
  const gray = convertLayout(image, { model: "gray", sample: "f32" });
  const cursor = new RowCursor(gray, context);
  const levels = new Float32Array(gray.width);
  return async (y) => {
    const row = await cursor.row(y);
    for (let x = 0; x < levels.length; x++) levels[x] = row[(x + 1) * gray.channels - 1];
    return levels;
  };
}
