// Images hold straight alpha, and some formats store colours that are multiplied by it. These convert in place.
// A pixel has `channels` samples: first its `colors`, then alpha, and then any others, which stay as they are.
import { SAMPLE_MAX, type Samples, sampleTypeOf } from "@pixelwright/core";
import { roundingFor } from "../numbers.js";

export function multiplyByAlpha(samples: Samples, channels: number, colors = channels - 1): void {
  const type = sampleTypeOf(samples);
  const opaque = SAMPLE_MAX[type];
  const rounding = roundingFor(type);
  for (let pixel = 0; pixel < samples.length; pixel += channels) {
    const share = samples[pixel + colors] / opaque;
    for (let at = pixel; at < pixel + colors; at++) samples[at] = samples[at] * share + rounding;
  }
}

export function divideByAlpha(samples: Samples, channels: number, colors = channels - 1): void {
  const type = sampleTypeOf(samples);
  const opaque = SAMPLE_MAX[type];
  const rounding = roundingFor(type);
  const ceiling = type === "f32" ? Number.POSITIVE_INFINITY : opaque;
  for (let pixel = 0; pixel < samples.length; pixel += channels) {
    const alpha = samples[pixel + colors];
    if (alpha === opaque || alpha <= 0) continue;
    for (let at = pixel; at < pixel + colors; at++) {
      samples[at] = Math.min(ceiling, (samples[at] * opaque) / alpha + rounding);
    }
  }
}
