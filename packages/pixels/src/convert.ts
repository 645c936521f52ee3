import {
  allocateSamples,
  type ColorModel,
  channelCount,
  colorChannelCount,
  type Image,
  type Layout,
  type Palette,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Samples,
  sameLayout,
  sampleTypeOf,
  usage,
} from "@pixelwright/core";
import { mapBands } from "./rows.js";

/** Converts all the pixels of `source` into `target`. */
export type PixelConverter = (source: Samples, target: Samples) => void;

/** The weights of Rec. 601, which GraphicsMagick uses for intensity. */
export const LUMA = { red: 0.299, green: 0.587, blue: 0.114 } as const;

export const PALETTE_ENTRY_LENGTH = 4;

const ROUNDING = 0.5;
const BLACK_CHANNEL = 3;

export const luma = (red: number, green: number, blue: number): number =>
  LUMA.red * red + LUMA.green * green + LUMA.blue * blue;

/** Rescales samples to the type of `target`. Floats out of range are clamped on their way to integers. */
export function convertSamples(source: Samples, target: Samples): void {
  const from = sampleTypeOf(source);
  const to = sampleTypeOf(target);
  const max = SAMPLE_MAX[to];
  const scale = max / SAMPLE_MAX[from];
  if (from === to) target.set(source);
  else if (to === "f32") for (let at = 0; at < source.length; at++) target[at] = source[at] * scale;
  else
    for (let at = 0; at < source.length; at++) target[at] = Math.min(max, Math.max(0, source[at] * scale + ROUNDING));
}

/** Alpha that `to` lacks is dropped, and alpha that `from` lacks is opaque. `to` is not a palette layout. */
export function pixelConverter(from: Layout, to: Layout, palette?: Palette): PixelConverter {
  if (to.model === "palette") throw usage("making a palette needs colour reduction; use the Quantizer service");
  if (from.model === "palette" && palette) return paletteExpander(palette, to);
  if (from.model === to.model && from.alpha === to.alpha) return convertSamples;
  const changeChannels = channelConverter(from, to);
  if (from.sample === to.sample) return changeChannels;
  // The channels are mixed in whichever type is finer.
  const widens = SAMPLE_BITS[to.sample] > SAMPLE_BITS[from.sample];
  const [first, second] = widens ? [convertSamples, changeChannels] : [changeChannels, convertSamples];
  let between = allocateSamples(widens ? to.sample : from.sample, 0);
  return (source, target) => {
    const { length } = widens ? source : target;
    if (between.length !== length) between = allocateSamples(sampleTypeOf(between), length);
    first(source, between);
    second(between, target);
  };
}

/** The image in another layout, or the image itself when nothing changes. */
export function convertLayout(image: Image, changes: Partial<Layout>): Image {
  const layout = { ...(changes.model === "palette" ? image.layout : directLayout(image)), ...changes };
  if (sameLayout(layout, image.layout)) return image;
  const bands = mapBands(image, { ...image, layout }, pixelConverter(image.layout, layout, image.palette));
  const keepsValues = layout.sample === directLayout(image).sample && !mixesChannels(image.layout.model, layout.model);
  const depth = keepsValues ? image.depth : SAMPLE_BITS[layout.sample];
  const reduce = (factor: number): ReturnType<NonNullable<Image["reduce"]>> => {
    const reduction = image.reduce?.(factor);
    return reduction && { ...reduction, image: convertLayout(reduction.image, layout) };
  };
  return image.rearrange({
    layout,
    bands,
    depth,
    reduce: image.reduce && reduce,
    metadata: { profiles: profilesFor(image, layout) },
  });
}

/** The layout that holds the image's colours without a palette. */
export function directLayout({ layout, palette }: Pick<Image, "layout" | "palette">): Layout {
  return palette ? { model: "rgb", sample: sampleTypeOf(palette), alpha: layout.alpha } : layout;
}

/** The image with colours in place of palette indexes. */
export function withoutPalette(image: Image): Image {
  return convertLayout(image, {});
}

function mixesChannels(from: ColorModel, to: ColorModel): boolean {
  return from !== to && !(to === "rgb" && from !== "cmyk");
}

/** An ICC profile describes one colour model, and would misdescribe another. */
function profilesFor(image: Image, layout: Layout): Image["metadata"]["profiles"] {
  const profiles = new Map(image.metadata.profiles);
  if (directLayout(image).model !== layout.model) profiles.delete("icc");
  return profiles;
}

function paletteExpander(palette: Palette, to: Layout): PixelConverter {
  const channels = channelCount(to);
  const table = allocateSamples(to.sample, (palette.length / PALETTE_ENTRY_LENGTH) * channels);
  pixelConverter({ model: "rgb", sample: sampleTypeOf(palette), alpha: true }, to)(palette, table);
  return (source, target) => {
    for (let pixel = 0, out = 0; pixel < source.length; pixel++) {
      const entry = source[pixel] * channels;
      for (let channel = 0; channel < channels; channel++) target[out++] = table[entry + channel];
    }
  };
}

/** Converts the colour of one pixel, in samples that run up to `max` and are rounded by adding `bias`. */
type ColorConverter = (source: Samples, at: number, target: Samples, out: number, max: number, bias: number) => void;

function channelConverter(from: Layout, to: Layout): PixelConverter {
  const [step, outStep] = [channelCount(from), channelCount(to)];
  const [colors, outColors] = [colorChannelCount(from), colorChannelCount(to)];
  const convertColor = COLOR_CONVERTERS[`${from.model} to ${to.model}`];
  return (source, target) => {
    const max = SAMPLE_MAX[sampleTypeOf(source)];
    const bias = source instanceof Float32Array ? 0 : ROUNDING;
    for (let at = 0, out = 0; at < source.length; at += step, out += outStep) {
      if (convertColor) convertColor(source, at, target, out, max, bias);
      else for (let channel = 0; channel < colors; channel++) target[out + channel] = source[at + channel];
      if (to.alpha) target[out + outColors] = from.alpha ? source[at + colors] : max;
    }
  };
}

const COLOR_CONVERTERS: Readonly<Record<string, ColorConverter | undefined>> = {
  "gray to rgb": (source, at, target, out) => {
    target[out] = source[at];
    target[out + 1] = source[at];
    target[out + 2] = source[at];
  },
  "gray to cmyk": (source, at, target, out, max) => {
    target.fill(0, out, out + BLACK_CHANNEL);
    target[out + BLACK_CHANNEL] = max - source[at];
  },
  "rgb to gray": (source, at, target, out, _max, bias) => {
    target[out] = luma(source[at], source[at + 1], source[at + 2]) + bias;
  },
  "rgb to cmyk": (source, at, target, out, max, bias) => {
    const lightest = Math.max(source[at], source[at + 1], source[at + 2]);
    const scale = lightest > 0 ? max / lightest : 0;
    for (let ink = 0; ink < BLACK_CHANNEL; ink++) target[out + ink] = (lightest - source[at + ink]) * scale + bias;
    target[out + BLACK_CHANNEL] = max - lightest;
  },
  "cmyk to rgb": (source, at, target, out, max, bias) => {
    const light = 1 - source[at + BLACK_CHANNEL] / max;
    for (let ink = 0; ink < BLACK_CHANNEL; ink++) target[out + ink] = (max - source[at + ink]) * light + bias;
  },
  "cmyk to gray": (source, at, target, out, max, bias) => {
    const light = 1 - source[at + BLACK_CHANNEL] / max;
    target[out] = (max - luma(source[at], source[at + 1], source[at + 2])) * light + bias;
  },
};
