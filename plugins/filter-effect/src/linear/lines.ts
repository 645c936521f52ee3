import { type Context, SAMPLE_MAX, type Samples } from "@pixelwright/core";
import { type Kernel, leaseKernel, type RowWindow, roundingFor } from "@pixelwright/pixels";
import { KERNELS, type KernelFunctions } from "../generated/kernels.js";

/** Samples to sum: how far each lies from the place of the result, and its weight. */
export interface Taps {
  readonly offsets: readonly number[];
  readonly weights: readonly number[];
}

/** The shares of a sample and of its blur in the result. Where they differ by less than `threshold` the sample stays. */
export interface Mix {
  readonly own: number;
  readonly blurred: number;
  readonly threshold: number;
}

const FLOAT_BYTES = Float32Array.BYTES_PER_ELEMENT;
/** Vector loops run past the end of a line, and must not reach the next. */
const GAP = 16;
const SPARE_LINES = 3;
/** Floats of this many bytes are working space, like a band, and are allowed whatever the Memory limit. */
const SMALL_BYTES = 256 * 2 ** 20;

const floatCount = ({ samples, stride }: RowWindow): number => samples.length + GAP + SPARE_LINES * (stride + GAP);

/** A window as floats, and after it some lines to work in. Places are indexes into `floats`. */
class Lines {
  readonly floats: Float32Array;
  /** For a row with its margins, between two passes. */
  readonly between: number;
  readonly result: number;
  readonly gains: number;
  protected readonly window: RowWindow;
  /** Samples in a row of the result. */
  protected readonly length: number;

  constructor(window: RowWindow, floats: Float32Array) {
    this.window = window;
    this.floats = floats;
    this.length = window.width * window.channels;
    this.between = window.samples.length + GAP;
    this.result = this.between + window.stride + GAP;
    this.gains = this.result + window.stride + GAP;
  }

  load(): void {
    this.floats.set(this.window.samples);
  }

  weigh(target: number, source: number, length: number, { offsets, weights }: Taps): void {
    const { floats } = this;
    for (let at = 0; at < length; at++) {
      let sum = 0;
      for (let tap = 0; tap < offsets.length; tap++) sum += weights[tap] * floats[source + at + offsets[tap]];
      floats[target + at] = sum;
    }
  }

  /** Multiplies the result by the line of gains, and by `scale`. */
  amplify(scale: number): void {
    const { floats, result, gains, length } = this;
    for (let at = 0; at < length; at++) floats[result + at] *= floats[gains + at] * scale;
  }

  /** Mixes the result, as the blur, with the samples at `original`. */
  mix(original: number, { own, blurred, threshold }: Mix): void {
    const { floats, result, length } = this;
    for (let at = 0; at < length; at++) {
      const sharp = floats[original + at];
      const soft = floats[result + at];
      floats[result + at] = Math.abs(sharp - soft) < threshold ? sharp : own * sharp + blurred * soft;
    }
  }

  /** Puts the result in a row of a band. With `clamps` false, floats may overshoot. */
  store(band: Samples, row: number, clamps: boolean): void {
    const { floats, result, length } = this;
    const { layout } = this.window;
    const [least, most] = clamps || layout.sample !== "f32" ? [0, SAMPLE_MAX[layout.sample]] : [-Infinity, Infinity];
    const bias = roundingFor(layout.sample);
    for (let at = 0, out = row * length; at < length; at++, out++) {
      const value = floats[result + at];
      band[out] = Math.min(most, Math.max(least, value)) + bias;
    }
  }
}

class SimdLines extends Lines {
  readonly #kernel: Kernel<KernelFunctions>;
  readonly #bytes: number;
  readonly #offsets: number;
  readonly #weights: number;

  constructor(window: RowWindow, mostTaps: number, kernel: Kernel<KernelFunctions>) {
    const bytes = kernel.allocate(window.layout.sample === "u8" ? window.samples.length : 0);
    const offsets = kernel.allocate(mostTaps * FLOAT_BYTES);
    const weights = kernel.allocate(mostTaps * FLOAT_BYTES);
    super(window, kernel.f32(kernel.allocate(floatCount(window) * FLOAT_BYTES), floatCount(window)));
    this.#kernel = kernel;
    this.#bytes = bytes;
    this.#offsets = offsets;
    this.#weights = weights;
  }

  #address(place: number): number {
    return this.floats.byteOffset + place * FLOAT_BYTES;
  }

  override load(): void {
    const { samples, layout } = this.window;
    if (layout.sample === "u8") {
      this.#kernel.u8(this.#bytes, samples.length).set(samples);
      this.#kernel.functions.widenBytes(this.#address(0), this.#bytes, samples.length);
    } else {
      super.load();
    }
  }

  override weigh(target: number, source: number, length: number, { offsets, weights }: Taps): void {
    const count = offsets.length;
    this.#kernel.i32(this.#offsets, count).set(offsets);
    this.#kernel.f32(this.#weights, count).set(weights);
    const [to, from] = [this.#address(target), this.#address(source)];
    this.#kernel.functions.weigh(to, from, length, this.#offsets, this.#weights, count);
  }

  override amplify(scale: number): void {
    this.#kernel.functions.multiply(this.#address(this.result), this.#address(this.gains), this.length, scale);
  }

  override mix(original: number, { own, blurred, threshold }: Mix): void {
    const [soft, sharp] = [this.#address(this.result), this.#address(original)];
    this.#kernel.functions.mix(soft, sharp, this.length, own, blurred, threshold);
  }

  override store(band: Samples, row: number, clamps: boolean): void {
    if (this.window.layout.sample === "u8") {
      this.#kernel.functions.narrowToBytes(this.#bytes, this.#address(this.result), this.length);
      band.set(this.#kernel.u8(this.#bytes, this.length), row * this.length);
    } else {
      super.store(band, row, clamps);
    }
  }
}

/** Lends `work` the window as floats, in a kernel's memory where there can be one. */
export async function withLines(
  window: RowWindow,
  mostTaps: number,
  context: Context,
  work: (lines: Lines) => Promise<void>,
): Promise<void> {
  const bytes = floatCount(window) * FLOAT_BYTES;
  if (bytes > SMALL_BYTES) context.limits.check("memory", bytes);
  const kernel = await leaseKernel(KERNELS, context);
  try {
    const lines = kernel
      ? new SimdLines(window, mostTaps, kernel)
      : new Lines(window, new Float32Array(floatCount(window)));
    lines.load();
    await work(lines);
  } finally {
    kernel?.release();
  }
}
