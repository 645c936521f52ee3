// Changes to the colour samples of interleaved pixels, in place. The first sample after the colour is alpha.
import { SAMPLE_MAX, type Samples, sampleTypeOf } from "@pixelwright/core";

export interface PixelShape {
  readonly colors: number;
  readonly channels: number;
}

export function invertColors(samples: Samples, { colors, channels }: PixelShape): void {
  const max = SAMPLE_MAX[sampleTypeOf(samples)];
  for (let color = 0; color < colors; color++) {
    for (let at = color; at < samples.length; at += channels) samples[at] = max - samples[at];
  }
}

export interface Interleaving {
  readonly samples: Samples;
  readonly start: number;
  /** From one pixel to the next. */
  readonly step: number;
}

/** Copies `count` samples of each of `pixels` pixels. The two sides may be the same array if the target lags. */
export function copyChannels(from: Interleaving, to: Interleaving, pixels: number, count: number): void {
  const [source, target] = [from.samples, to.samples];
  if (from.step === count && to.step === count) {
    target.set(source.subarray(from.start, from.start + pixels * count), to.start);
    return;
  }
  for (let pixel = 0, at = from.start, out = to.start; pixel < pixels; pixel++, at += from.step, out += to.step) {
    for (let channel = 0; channel < count; channel++) target[out + channel] = source[at + channel];
  }
}
