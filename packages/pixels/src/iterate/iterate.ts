import {
  type Context,
  Image,
  type Layout,
  type Point,
  type Rectangle,
  type Samples,
  throwIfAborted,
} from "@pixelwright/core";
import { filterBands } from "../bands/filter-bands.js";
import type { PixelCache } from "../cache/cache.js";
import { cacheImage, createCache } from "../cache/create.js";
import { checkIndexes } from "../color/palette.js";
import { checkRegionWithin, wholeOf } from "../geometry/region.js";
import { RowCursor } from "../row-cursor.js";
import { bandsFromRows } from "../rows.js";
import { bytesPerSample } from "../samples.js";
import { defineRowKernel, type Field, fieldOf, type RowKernel, type RowVisitor } from "./row-kernel.js";

export interface IterateOptions<Values = undefined> {
  /** The part of the first image to visit. The default is all of it. */
  readonly region?: Rectangle;
  /** Images to read in step. A region of the same size is taken from each, at its top left or at the point given. */
  readonly others?: readonly (Image | (Point & { readonly image: Image }))[];
  /** Handed to the visitor. For a row kernel it must be fit for structured cloning. */
  readonly values?: Values;
  /** The most threads that a row kernel may use. A plain function always runs on this one, from top to bottom. */
  readonly threads?: number;
  /** Cancels the iteration, as aborting the job also does. */
  readonly signal?: AbortSignal;
  /** What the job's progress reports call the work. */
  readonly task?: string;
  onProgress?(rowsDone: number, rows: number): void;
}

type Visit<Values> = RowVisitor<Values> | RowKernel<Values>;

interface Iteration<Values> {
  readonly image: Image;
  readonly visit: Visit<Values>;
  readonly startsBlank: boolean;
  /** Where the visited rows go, if they are kept. */
  readonly cache?: PixelCache;
}

interface Part extends Point {
  /** Left out, the part's rows start as zeros. */
  readonly image: Image | undefined;
  readonly channels: number;
  readonly field: Field;
}

const BYTES: Layout = { model: "gray", sample: "u8", alpha: false };
/** Each field starts where a view of any sample type can. */
const ALIGNMENT = Float32Array.BYTES_PER_ELEMENT;

/** Shows each row to `visit`. */
export async function iterateRead<Values = undefined>(
  image: Image,
  visit: Visit<Values>,
  context: Context,
  options: IterateOptions<Values> = {},
): Promise<void> {
  await iterate({ image, visit, startsBlank: false }, context, options);
}

/** A new image with the changes that `visit` makes to `samples`, which start as the image's own. */
export async function iterateModify<Values = undefined>(
  image: Image,
  visit: Visit<Values>,
  context: Context,
  options: IterateOptions<Values> = {},
): Promise<Image> {
  const cache = await cacheImage(image, context);
  // The cursor reads each row before it is replaced, and the cache saves computing the image again.
  await iterate({ image: image.rearrange({ bands: cache.bands }), visit, startsBlank: false, cache }, context, options);
  return cache.toImage(image);
}

/** Like `iterateModify`, but `samples` start as zeros. Without a region, the image's own pixels are never computed. */
export async function iterateNew<Values = undefined>(
  image: Image,
  visit: Visit<Values>,
  context: Context,
  options: IterateOptions<Values> = {},
): Promise<Image> {
  const cache = await (options.region ? cacheImage : createCache)(image, context);
  await iterate({ image, visit, startsBlank: true, cache }, context, options);
  return cache.toImage(image);
}

async function iterate<Values>(
  { image, visit, startsBlank, cache }: Iteration<Values>,
  context: Context,
  options: IterateOptions<Values>,
): Promise<void> {
  const { region = wholeOf(image), others = [], task = "iterate", signal } = options;
  const placed = others.map((other) => ("image" in other ? other : { image: other, x: 0, y: 0 }));
  const { parts, rowBytes } = layOut([{ ...region, image }, ...placed], region);
  if (region.width === 0 || region.height === 0) return;
  if (startsBlank) parts[0] = { ...parts[0], image: undefined };

  const shape = { width: rowBytes, height: region.height, layout: BYTES };
  const packed = new Image({ ...shape, bands: bandsFromRows(shape, () => rowPacker(parts, context)) });
  const isPlain = typeof visit === "function";
  const kernel = isPlain ? defineRowKernel("", visit) : visit;
  const values = { fields: parts.map(({ field }) => field), firstRow: region.y, values: options.values as Values };
  const bands = filterBands(packed, { kernel, values, margin: 0, threads: isPlain ? 1 : options.threads }, context);

  let done = 0;
  throwIfAborted(signal);
  for await (const band of bands()) {
    for (let at = 0; at < band.length; at += rowBytes, done++) {
      const samples = fieldOf(band, at, parts[0].field);
      if (cache?.palette) checkIndexes(samples, cache.palette);
      cache?.write({ ...region, y: region.y + done, height: 1 }, samples);
    }
    context.progress(task, done, region.height);
    options.onProgress?.(done, region.height);
    throwIfAborted(signal);
  }
}

function layOut(
  placed: readonly (Point & { readonly image: Image })[],
  { width, height }: Rectangle,
): { parts: Part[]; rowBytes: number } {
  const parts: Part[] = [];
  let rowBytes = 0;
  for (const { image, x, y } of placed) {
    checkRegionWithin({ x, y, width, height }, image);
    const field = { sample: image.layout.sample, byteOffset: rowBytes, length: width * image.channels };
    parts.push({ image, x, y, channels: image.channels, field });
    rowBytes += Math.ceil((field.length * bytesPerSample(field.sample)) / ALIGNMENT) * ALIGNMENT;
  }
  return { parts, rowBytes };
}

/** Rows of several images and sample types travel to a kernel as one row of bytes. */
function rowPacker(parts: readonly Part[], context: Context): (row: Samples, y: number) => Promise<void> {
  const sources = parts.flatMap((part) => (part.image ? { ...part, cursor: new RowCursor(part.image, context) } : []));
  return async (packed, row) => {
    for (const { cursor, x, y, channels, field } of sources) {
      const samples = await cursor.row(y + row);
      fieldOf(packed, 0, field).set(samples.subarray(x * channels, x * channels + field.length));
    }
  };
}
