/** Integer samples span their type's whole range; floats run from 0 to 1 and may overshoot. */
export type SampleType = "u8" | "u16" | "f32";
export type Samples = Uint8Array | Uint16Array | Float32Array;

/** In `gray` and `rgb` 0 is dark; in `cmyk` 0 is no ink; in `palette` the one channel is an index. */
export type ColorModel = "gray" | "rgb" | "cmyk" | "palette";

/** How a pixel is stored. Channels are interleaved, with straight alpha last, where 0 is transparent. */
export interface Layout {
  readonly model: ColorModel;
  readonly sample: SampleType;
  /** For `palette`, this says that some entry may be transparent, and adds no channel. */
  readonly alpha: boolean;
}

/** Red, green, blue and alpha for each entry. Every index in the image has an entry. */
export type Palette = Uint8Array | Uint16Array;

export const SAMPLE_MAX: Readonly<Record<SampleType, number>> = { u8: 255, u16: 65_535, f32: 1 };
export const SAMPLE_BITS: Readonly<Record<SampleType, number>> = { u8: 8, u16: 16, f32: 32 };

const SAMPLE_ARRAYS = { u8: Uint8Array, u16: Uint16Array, f32: Float32Array } as const;
const COLOR_CHANNELS: Readonly<Record<ColorModel, number>> = { gray: 1, rgb: 3, cmyk: 4, palette: 1 };

/** The channels of a pixel, without alpha. */
export function colorChannelCount({ model }: Layout): number {
  return COLOR_CHANNELS[model];
}

export function channelCount(layout: Layout): number {
  return colorChannelCount(layout) + (layout.alpha && layout.model !== "palette" ? 1 : 0);
}

export function allocateSamples(type: SampleType, length: number): Samples {
  return new SAMPLE_ARRAYS[type](length);
}

export function sampleTypeOf(samples: Samples): SampleType {
  if (samples.BYTES_PER_ELEMENT === Uint8Array.BYTES_PER_ELEMENT) return "u8";
  return samples.BYTES_PER_ELEMENT === Uint16Array.BYTES_PER_ELEMENT ? "u16" : "f32";
}

export function sameLayout(a: Layout, b: Layout): boolean {
  return a.model === b.model && a.sample === b.sample && a.alpha === b.alpha;
}
