import {
  type Context,
  channelCount,
  type ImageShape,
  type Provider,
  provide,
  Routines,
  type Samples,
} from "@pixelwright/core";
import { PixelCache } from "../cache/cache.js";
import { MemoryStore } from "../cache/store.js";
import { rowLengthOf } from "../rows.js";
import { weigh } from "../shared-memory.js";
import { Ring, type RingMemory } from "./ring.js";
import { type RowWindow, type WindowShape, windowLength } from "./window.js";

/** One band to make: fill all of `target`, which holds `rows` rows from row `top` on, and change nothing else. */
export interface BandWork<Source, Values> {
  readonly source: Source;
  readonly target: Samples;
  readonly top: number;
  readonly rows: number;
  readonly values: Values;
}

/** Makes one band at a time, on any thread. List it in the plugin's `provides`, which is how other threads find it. */
export interface BandKernel<Source extends RowWindow | PixelCache, Values> extends Provider {
  readonly name: string;
  readonly run: (work: BandWork<Source, Values>, context: Context) => void | Promise<void>;
}

/** All that a thread needs to know to make any band of a pass. */
export interface Plan<Values> {
  readonly shape: ImageShape;
  readonly rowsInBand: number;
  readonly values: Values;
  readonly source: { readonly window: WindowShape } | { readonly cached: ImageShape; readonly samples?: Samples };
}

/** What a helping thread is sent. The ring's band 0 is band `first` of the pass. */
export interface Invitation<Values> {
  readonly plan: Plan<Values>;
  readonly ring: RingMemory;
  readonly first: number;
}

/** Makes a band of the pass from `input`, at the start of `output`, and gives the part that it filled. */
export type BandMaker = (band: number, input: Samples, output: Samples) => Promise<Samples>;

/** A helper leaves when no band has come for this long, as happens while the job's reader is slow. */
const PATIENCE_MILLISECONDS = 50;

/** `name` is unique among all plugins. Only `values` crosses threads, by structured cloning: settings do not. */
export function defineBandKernel<Source extends RowWindow | PixelCache, Values>(
  name: string,
  run: BandKernel<Source, Values>["run"],
): BandKernel<Source, Values> {
  const routine = (message: unknown, context: Context): Promise<void> =>
    help(kernel, message as Invitation<Values>, context);
  const kernel = { ...provide(Routines, () => routine), name, run };
  return kernel;
}

export function bandMaker<Source extends RowWindow | PixelCache, Values>(
  kernel: BandKernel<Source, Values>,
  { shape, rowsInBand, values, source: described }: Plan<Values>,
  cache: PixelCache | undefined,
  context: Context,
): BandMaker {
  const windowOf = (window: WindowShape, top: number, input: Samples): RowWindow => ({
    ...window,
    top,
    samples: input.subarray(0, windowLength(window)),
  });
  return async (band, input, output) => {
    const top = band * rowsInBand;
    const rows = Math.min(rowsInBand, shape.height - top);
    const source = "window" in described ? windowOf({ ...described.window, rows }, top, input) : cache;
    const target = output.subarray(0, rows * rowLengthOf(shape));
    await kernel.run({ source: source as Source, target, top, rows, values }, context);
    return target;
  };
}

function sharedCacheOf({ source }: Plan<unknown>): PixelCache | undefined {
  if ("window" in source || !source.samples) return undefined;
  const { cached, samples } = source;
  weigh(samples);
  return new PixelCache(cached, new MemoryStore(samples, cached.width, channelCount(cached.layout)));
}

async function help<Source extends RowWindow | PixelCache, Values>(
  kernel: BandKernel<Source, Values>,
  { plan, ring: memory, first }: Invitation<Values>,
  context: Context,
): Promise<void> {
  const ring = new Ring(memory);
  for (const slot of [...memory.inputs, ...memory.outputs]) weigh(slot);
  const make = bandMaker(kernel, plan, sharedCacheOf(plan), context);
  do {
    for (let band = ring.claim(); band !== undefined; band = ring.claim()) {
      await make(first + band, ring.input(band), ring.output(band));
      ring.finish(band);
      await context.pause();
    }
  } while (await ring.whenOffered(PATIENCE_MILLISECONDS));
}
