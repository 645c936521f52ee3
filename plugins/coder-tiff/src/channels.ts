// Changes to the colour samples of interleaved pixels, in place. The first sample after the colour is alpha.
import { SAMPLE_MAX, type Samples, sampleTypeOf } from "@pixelwright/core";

export interface PixelShape {
  readonly colors: number;
  readonly channels: number;
}

const roundingFor = (samples: Samples): number => (sampleTypeOf(samples) === "f32" ? 0 : 0.5);

export function invertColors(samples: Samples, { colors, channels }: PixelShape): void {
  const max = SAMPLE_MAX[sampleTypeOf(samples)];
  for (let color = 0; color < colors; color++) {
    for (let at = color; at < samples.length; at += channels) samples[at] = max - samples[at];
  }
}

export function premultiply(samples: Samples, { colors, channels }: PixelShape): void {
  const max = SAMPLE_MAX[sampleTypeOf(samples)];
  const rounding = roundingFor(samples);
  for (let pixel = 0; pixel < samples.length; pixel += channels) {
    const opacity = samples[pixel + colors] / max;
    for (let at = pixel; at < pixel + colors; at++) samples[at] = samples[at] * opacity + rounding;
  }
}

export function unpremultiply(samples: Samples, { colors, channels }: PixelShape): void {
  const max = SAMPLE_MAX[sampleTypeOf(samples)];
  const rounding = roundingFor(samples);
  const ceiling = rounding === 0 ? Number.POSITIVE_INFINITY : max;
  for (let pixel = 0; pixel < samples.length; pixel += channels) {
    const alpha = samples[pixel + colors];
    if (alpha === max || alpha <= 0) continue;
    for (let at = pixel; at < pixel + colors; at++)
      samples[at] = Math.min(ceiling, (samples[at] * max) / alpha + rounding);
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
