import { type Context, channelCount, type Samples } from "@pixelwright/core";
import { type Kernel, leaseKernel } from "@pixelwright/pixels";
import { KERNELS, type KernelFunctions } from "../generated/kernels.js";
import { type PairedTaps, pairTaps, WEIGHT_BITS } from "./paired-taps.js";
import type { Plan, Resampler } from "./resampler.js";

/** The kernels work on sixteen samples at once: along a row in the first pass, and down a column in the second. */
const RUN = 16;
const SAMPLE_BYTES = Int16Array.BYTES_PER_ELEMENT;
const RUN_BYTES = RUN * SAMPLE_BYTES;
/** Kept between the passes. Premultiplied samples have their extra bits from the start. */
const FRACTION_BITS = 6;
/** Rows a power of two apart would all compete for the same few lines of the processor's cache. */
const CACHE_LINE_BYTES = 64;

const inWholeRuns = (samples: number): number => Math.ceil(samples / RUN) * RUN;

/** Gives undefined where the plain resampler must serve. */
export async function simdResampler(plan: Plan, context: Context): Promise<Resampler | undefined> {
  const { sample, model, alpha } = plan.source.layout;
  if (sample !== "u8" || (model === "cmyk" && alpha)) return undefined;
  const kernel = await leaseKernel(KERNELS, context);
  if (!kernel) return undefined;
  const across = pairTaps(plan.across, "line", kernel);
  const down = pairTaps(plan.down, "ring", kernel);
  if (across && down) return new SimdResampler(plan, across, down, kernel);
  kernel.release();
  return undefined;
}

/** An address in the kernel's memory, and the bytes from one row to the next. */
interface Rows {
  readonly address: number;
  readonly stride: number;
}

class SimdResampler implements Resampler {
  readonly #plan: Plan;
  readonly #across: PairedTaps;
  readonly #down: PairedTaps;
  readonly #kernel: Kernel<KernelFunctions>;
  readonly #channels: number;
  readonly #alpha: boolean;
  readonly #sourceLength: number;
  readonly #targetLength: number;
  // The stages, in the order in which samples pass through them.
  readonly #incoming: Uint8Array;
  readonly #ring: Rows;
  readonly #blended: Rows;
  readonly #columns: number;
  readonly #pairedColumns: number;
  readonly #finished: Rows;
  readonly #band: Uint8Array;
  #received = 0;
  #paired = 0;
  #made = 0;

  constructor(plan: Plan, across: PairedTaps, down: PairedTaps, kernel: Kernel<KernelFunctions>) {
    this.#plan = plan;
    this.#across = across;
    this.#down = down;
    this.#kernel = kernel;
    this.#channels = channelCount(plan.source.layout);
    this.#alpha = plan.source.layout.alpha;
    this.#sourceLength = plan.source.width * this.#channels;
    this.#targetLength = plan.across.starts.length * this.#channels;

    const allocateRows = (count: number, samples: number): Rows => {
      const stride = samples * SAMPLE_BYTES + CACHE_LINE_BYTES;
      return { address: kernel.allocate(count * stride), stride };
    };
    // The last columns' weights of 0 reach past the end of the row.
    const columnSamples = inWholeRuns(this.#sourceLength + 2 * across.pairs * this.#channels);
    const incoming = kernel.allocate(RUN * this.#sourceLength);
    this.#ring = allocateRows(down.pairs, 2 * inWholeRuns(this.#sourceLength));
    this.#blended = allocateRows(RUN, inWholeRuns(this.#sourceLength));
    this.#columns = kernel.allocate(Math.max(columnSamples, inWholeRuns(this.#targetLength)) * RUN_BYTES);
    this.#pairedColumns = kernel.allocate(columnSamples * RUN_BYTES);
    this.#finished = allocateRows(RUN, inWholeRuns(this.#targetLength));
    const band = kernel.allocate(RUN * this.#targetLength);
    this.#incoming = kernel.u8(incoming, RUN * this.#sourceLength);
    this.#band = kernel.u8(band, RUN * this.#targetLength);
  }

  *push(band: Samples): Generator<Samples> {
    const length = this.#sourceLength;
    for (let at = 0; at < band.length; ) {
      const held = this.#received % RUN;
      const rows = band.subarray(at, at + (RUN - held) * length);
      this.#incoming.set(rows, held * length);
      this.#received += rows.length / length;
      at += rows.length;
      for (let blended = this.#blendRows(); blended > 0; blended = this.#blendRows()) yield this.#finishBand(blended);
    }
  }

  release(): void {
    this.#kernel.release();
  }

  /** Makes rows until they complete a band, and returns its height; or until the source's run out, and returns 0. */
  #blendRows(): number {
    const { source, down } = this.#plan;
    const { starts, counts } = down;
    // The last row needs no partner.
    const pairable = this.#received + (this.#received === source.height ? 1 : 0);
    while (this.#made < starts.length) {
      const needed = starts[this.#made] + counts[this.#made];
      while (this.#paired < needed && this.#paired + 2 <= pairable) this.#pairRows();
      if (this.#paired < needed) return 0;
      const rows = (this.#made % RUN) + 1;
      this.#weighRows(this.#made++);
      if (rows === RUN || this.#made === starts.length) return rows;
    }
    return 0;
  }

  #pairRows(): void {
    const place = this.#ring.address + ((this.#paired / 2) % this.#down.pairs) * this.#ring.stride;
    const rows = this.#incoming.byteOffset + (this.#paired % RUN) * this.#sourceLength;
    const { functions } = this.#kernel;
    if (this.#alpha) functions.pairRowsWithAlpha(rows, this.#sourceLength, place, this.#channels);
    else functions.pairRows(rows, this.#sourceLength, place);
    this.#paired += 2;
  }

  #weighRows(y: number): void {
    const { pairs } = this.#down;
    const { address, stride } = this.#ring;
    const weights = this.#down.weights + y * pairs * 2 * SAMPLE_BYTES;
    const target = this.#blended.address + (y % RUN) * this.#blended.stride;
    const shift = this.#alpha ? WEIGHT_BITS : WEIGHT_BITS - FRACTION_BITS;
    this.#kernel.functions.weighRows(address, stride, weights, pairs, target, this.#sourceLength * SAMPLE_BYTES, shift);
  }

  #finishBand(rows: number): Uint8Array {
    const { transpose, pairUp, weighColumns, unpremultiply, narrowToBytes } = this.#kernel.functions;
    const { source, across } = this.#plan;
    const { firsts, weights, pairs } = this.#across;
    const [channels, columns, finished] = [this.#channels, this.#columns, this.#finished];
    const width = across.starts.length;
    const shift = this.#alpha ? WEIGHT_BITS : WEIGHT_BITS + FRACTION_BITS;
    transpose(this.#blended.address, this.#blended.stride, columns, RUN_BYTES, RUN, this.#sourceLength);
    pairUp(columns, source.width, channels * RUN_BYTES, this.#pairedColumns);
    weighColumns(this.#pairedColumns, channels, firsts, weights, pairs, columns, width, shift);
    if (this.#alpha) unpremultiply(columns, width, channels);
    transpose(columns, RUN_BYTES, finished.address, finished.stride, this.#targetLength, RUN);
    narrowToBytes(finished.address, finished.stride, rows, this.#targetLength, this.#band.byteOffset);
    return rows === RUN ? this.#band : this.#band.subarray(0, rows * this.#targetLength);
  }
}
