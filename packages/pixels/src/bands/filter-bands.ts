import type { BandSource, Context, Image, ImageShape, Layout, Samples } from "@pixelwright/core";
import type { PixelCache } from "../cache/cache.js";
import { cacheImage } from "../cache/create.js";
import { bandHeight } from "../rows.js";
import { type BandKernel, bandMaker } from "./band-kernel.js";
import { splitBands } from "./split.js";
import { type RowWindow, slideWindow, type WindowOptions, windowShapeFor } from "./window.js";

interface Job<Source extends RowWindow | PixelCache, Values> {
  readonly kernel: BandKernel<Source, Values>;
  readonly values: Values;
  /** The most threads to use, within the Threads limit. */
  readonly threads?: number;
}

/** Only this much of an image can cross threads. */
const plainShape = ({ width, height, layout, palette }: ImageShape): ImageShape => ({ width, height, layout, palette });

function threadCount(wanted: number | undefined, { limits }: Context): number {
  return Math.floor(Math.min(wanted ?? limits.values.threads, limits.values.threads));
}

/** Bands of an image of the same size, each made from a window of `image`. `layout` is the result's, if it differs. */
export function filterBands<Values>(
  image: Image,
  job: Job<RowWindow, Values> & WindowOptions & { readonly layout?: Layout },
  context: Context,
): BandSource {
  const { kernel, values, layout = image.layout } = job;
  const window = windowShapeFor(image, job);
  const plan = { shape: { ...plainShape(image), layout }, rowsInBand: window.rows, values, source: { window } };
  async function* inputs(): AsyncGenerator<Samples> {
    for await (const { samples } of slideWindow(image, job, context)) yield samples;
  }
  const make = bandMaker(kernel, plan, undefined, context);
  const threads = threadCount(job.threads, context);
  return () => splitBands({ kernelName: kernel.name, plan, make, inputs: inputs(), threads }, context);
}

/** Bands of an image of any `shape`, each made from a cache of all of `image`. A cache on disk gets one thread. */
export function renderBands<Values>(
  image: Image,
  job: Job<PixelCache, Values> & { readonly shape?: ImageShape },
  context: Context,
): BandSource {
  const { kernel, values } = job;
  const shape = plainShape(job.shape ?? image);
  const rowsInBand = bandHeight(shape);
  return async function* () {
    const allowed = threadCount(job.threads, context);
    const cache = await cacheImage(image, context, { shared: allowed > 1 });
    try {
      const plan = { shape, rowsInBand, values, source: { cached: plainShape(image), samples: cache.samples } };
      const inputs = new Array<Samples>(Math.ceil(shape.height / rowsInBand)).fill(new Uint8Array());
      const make = bandMaker(kernel, plan, cache, context);
      yield* splitBands({ kernelName: kernel.name, plan, make, inputs, threads: cache.samples ? allowed : 1 }, context);
    } finally {
      cache.release();
    }
  };
}
