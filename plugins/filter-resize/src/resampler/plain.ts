import { allocateSamples, channelCount, SAMPLE_MAX, type Samples } from "@pixelwright/core";
import { bandHeight } from "@pixelwright/pixels";
import type { Plan, Resampler } from "./resampler.js";

/** Below this a float's alpha is noise, and dividing by it would make colours out of rounding errors. */
const FAINTEST_FLOAT_ALPHA = 1e-6;

/** Resamples any layout without a palette, in floating point. */
export class PlainResampler implements Resampler {
  readonly #plan: Plan;
  readonly #weights: { readonly across: Float32Array; readonly down: Float32Array };
  readonly #channels: number;
  readonly #ring: Float32Array[];
  readonly #blended: Float32Array;
  readonly #row: Float32Array;
  readonly #band: Samples;
  #received = 0;
  #made = 0;
  #filled = 0;

  constructor(plan: Plan) {
    const { source, across, down } = plan;
    const shape = { layout: source.layout, width: across.starts.length, height: down.starts.length };
    this.#plan = plan;
    this.#weights = { across: across.weights(), down: down.weights() };
    this.#channels = channelCount(source.layout);
    this.#blended = new Float32Array(source.width * this.#channels);
    this.#ring = Array.from({ length: down.stride }, () => new Float32Array(this.#blended.length));
    this.#row = new Float32Array(shape.width * this.#channels);
    this.#band = allocateSamples(shape.layout.sample, bandHeight(shape) * this.#row.length);
  }

  *push(band: Samples): Generator<Samples> {
    const { starts, counts } = this.#plan.down;
    const { length } = this.#blended;
    for (let at = 0; at < band.length; at += length) {
      this.#receive(band.subarray(at, at + length));
      while (this.#made < starts.length && starts[this.#made] + counts[this.#made] <= this.#received) {
        this.#weighRows(this.#made++);
        this.#weighColumns();
        if (this.#plan.source.layout.alpha) this.#unpremultiply();
        this.#store();
        if (this.#filled < this.#band.length && this.#made < starts.length) continue;
        yield this.#band.subarray(0, this.#filled);
        this.#filled = 0;
      }
    }
  }

  release(): void {
    this.#ring.length = 0;
  }

  #receive(samples: Samples): void {
    const { alpha, sample } = this.#plan.source.layout;
    const row = this.#ring[this.#received++ % this.#ring.length];
    row.set(samples);
    if (!alpha) return;
    const colors = this.#channels - 1;
    const max = SAMPLE_MAX[sample];
    for (let at = 0; at < row.length; at += colors + 1) {
      const coverage = row[at + colors] / max;
      for (let channel = 0; channel < colors; channel++) row[at + channel] *= coverage;
    }
  }

  #weighRows(y: number): void {
    const { starts, counts, stride } = this.#plan.down;
    const weights = this.#weights.down;
    const blended = this.#blended.fill(0);
    for (let tap = 0; tap < counts[y]; tap++) {
      const row = this.#ring[(starts[y] + tap) % this.#ring.length];
      const weight = weights[y * stride + tap];
      for (let at = 0; at < blended.length; at++) blended[at] += weight * row[at];
    }
  }

  #weighColumns(): void {
    const { starts, counts, stride } = this.#plan.across;
    const weights = this.#weights.across;
    const [channels, blended, row] = [this.#channels, this.#blended, this.#row];
    for (let x = 0; x < starts.length; x++) {
      const end = x * stride + counts[x];
      for (let channel = 0; channel < channels; channel++) {
        let sum = 0;
        let at = starts[x] * channels + channel;
        for (let tap = x * stride; tap < end; tap++, at += channels) sum += weights[tap] * blended[at];
        row[x * channels + channel] = sum;
      }
    }
  }

  #unpremultiply(): void {
    const { sample } = this.#plan.source.layout;
    const faintest = sample === "f32" ? FAINTEST_FLOAT_ALPHA : 0.5;
    const max = SAMPLE_MAX[sample];
    const colors = this.#channels - 1;
    const row = this.#row;
    for (let at = 0; at < row.length; at += colors + 1) {
      const alpha = row[at + colors];
      const factor = alpha < faintest ? 0 : max / alpha;
      for (let channel = 0; channel < colors; channel++) row[at + channel] *= factor;
      row[at + colors] = Math.min(max, Math.max(0, alpha));
    }
  }

  #store(): void {
    const { sample } = this.#plan.source.layout;
    const [row, band, start] = [this.#row, this.#band, this.#filled];
    const max = SAMPLE_MAX[sample];
    if (sample === "f32") band.set(row, start);
    else for (let at = 0; at < row.length; at++) band[start + at] = Math.min(max, Math.max(0, row[at] + 0.5));
    this.#filled += row.length;
  }
}
