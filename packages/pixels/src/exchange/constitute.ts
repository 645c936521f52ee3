import {
  allocateSamples,
  type ColorModel,
  channelCount,
  type Image,
  type Layout,
  SAMPLE_MAX,
  type SampleType,
  type Size,
  usage,
} from "@pixelwright/core";
import { fromSamples } from "../rows.js";
import { copyChannel, type MapEntry, maximumOf, type PixelArray, parseMap } from "./channel-map.js";

/** The part of the DOM's `ImageData` that matters here: 8-bit RGBA with straight alpha. */
export interface ImageDataLike extends Size {
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

const RGB_CHANNELS = [0, 1, 2];

/** An image of a copy of `pixels`, whose channels are in the order of `map`. A colour that the map lacks is 0. */
export function constitute({ width, height }: Size, map: string, pixels: PixelArray): Image {
  const entries = parseMap(map);
  const layout: Layout = {
    model: modelOf(entries, map),
    sample: sampleTypeFor(maximumOf(pixels)),
    alpha: entries.some(({ kind }) => kind === "alpha" || kind === "opacity"),
  };
  const count = width * height;
  if (pixels.length !== count * entries.length) {
    throw usage(`expected ${count * entries.length} samples for ${width}x${height} ${map}, found ${pixels.length}`);
  }
  const step = channelCount(layout);
  const samples = allocateSamples(layout.sample, count * step);
  for (const [index, entry] of entries.entries()) {
    const source = { samples: pixels, start: index, step: entries.length };
    for (const start of channelsSetBy(entry, layout)) {
      copyChannel(source, { samples, start, step }, count, entry.kind === "opacity");
    }
  }
  return fromSamples({ width, height, layout }, samples);
}

export function fromImageData({ width, height, data }: Size & { readonly data: PixelArray }): Image {
  return constitute({ width, height }, "RGBA", data);
}

function sampleTypeFor(maximum: number): SampleType {
  if (maximum === SAMPLE_MAX.u8) return "u8";
  return maximum === SAMPLE_MAX.u16 ? "u16" : "f32";
}

function modelOf(entries: readonly MapEntry[], map: string): ColorModel {
  const models = new Set(entries.flatMap((entry) => (entry.kind === "color" ? entry.model : [])));
  if (!models.has("cmyk")) return models.has("rgb") ? "rgb" : "gray";
  if (models.size > 1) throw usage(`expected a map with either inks (CMYK) or light (RGBI), found both in "${map}"`);
  return "cmyk";
}

function channelsSetBy(entry: MapEntry, layout: Layout): readonly number[] {
  if (entry.kind !== "color") return entry.kind === "padding" ? [] : [channelCount(layout) - 1];
  return entry.model === layout.model ? [entry.channel] : RGB_CHANNELS;
}
