// Changes to each pixel by itself. Neighbouring ones fuse into a single pass, with no rounding between them.
import {
  allocateSamples,
  type BandSource,
  type Image,
  SAMPLE_MAX,
  type Samples,
  type SampleType,
} from "@pixelwright/core";
import { convertSamples, withoutPalette } from "./color/convert.js";
import { clamp, ROUNDING } from "./numbers.js";
import { mapBands } from "./rows.js";

/** From a sample between 0 and 1 to another. The result is clamped. */
export type Curve = (value: number) => number;

export type Adjustment =
  /** A curve for each channel. Channels without one stay as they are. */
  | { readonly curves: readonly (Curve | undefined)[] }
  /** Changes whole pixels in place. Their samples come and go between 0 and 1. */
  | { readonly pixels: (samples: Float32Array, channels: number) => void };

/** Pixels become floats this many at a time, which stay in the nearest cache. */
const PIXELS_AT_ONCE = 2048;

class Adjusted {
  readonly source: Image;
  readonly adjustments: readonly Adjustment[];

  constructor(source: Image, adjustments: readonly Adjustment[]) {
    this.source = source;
    this.adjustments = adjustments;
  }
}

/** The image, without a palette, after the adjustment. `alone` is a faster way to its bands while nothing fuses with it. */
export function adjust(original: Image, adjustment: Adjustment, alone?: (fused: BandSource) => BandSource): Image {
  const image = withoutPalette(original);
  const earlier = image.derivation?.plan;
  const { source, adjustments } = earlier instanceof Adjusted ? earlier : new Adjusted(image, []);
  const plan = new Adjusted(source, [...adjustments, adjustment]);
  const fused: BandSource = () => mapBands(source, source, bandMapper(plan))();
  const bands = alone && adjustments.length === 0 ? alone(fused) : fused;
  return image.derive({ bands, derivation: { bands, plan } });
}

function bandMapper({ source, adjustments }: Adjusted): (band: Samples, target: Samples) => void {
  const { channels, layout } = source;
  if (layout.sample !== "f32" && adjustments.every((adjustment) => "curves" in adjustment)) {
    return tableMapper(adjustments, channels, layout.sample);
  }
  const buffer = new Float32Array(PIXELS_AT_ONCE * channels);
  return (band, target) => {
    for (let start = 0; start < band.length; start += buffer.length) {
      const floats = buffer.subarray(0, band.length - start);
      convertSamples(band.subarray(start, start + floats.length), floats);
      for (const adjustment of adjustments) applyTo(floats, channels, adjustment);
      convertSamples(floats, target.subarray(start, start + floats.length));
    }
  };
}

function applyTo(floats: Float32Array, channels: number, adjustment: Adjustment): void {
  if ("pixels" in adjustment) {
    adjustment.pixels(floats, channels);
    for (let at = 0; at < floats.length; at++) floats[at] = clamp(floats[at], 0, 1);
    return;
  }
  for (const [channel, curve] of adjustment.curves.slice(0, channels).entries()) {
    if (curve) for (let at = channel; at < floats.length; at += channels) floats[at] = clamp(curve(floats[at]), 0, 1);
  }
}

/** Any number of curves on integers come down to one look-up for each sample. */
function tableMapper(
  adjustments: readonly Adjustment[],
  channels: number,
  type: SampleType,
): (band: Samples, target: Samples) => void {
  const max = SAMPLE_MAX[type];
  const tables = Array.from({ length: channels }, (_, channel) => {
    const curves = adjustments.flatMap((adjustment) => ("curves" in adjustment && adjustment.curves[channel]) || []);
    const table = allocateSamples(type, max + 1);
    for (let level = 0; level <= max; level++) {
      table[level] = curves.reduce((value, curve) => clamp(curve(value), 0, 1), level / max) * max + ROUNDING;
    }
    return table;
  });
  return (band, target) => {
    for (const [channel, table] of tables.entries()) {
      for (let at = channel; at < band.length; at += channels) target[at] = table[band[at]];
    }
  };
}
