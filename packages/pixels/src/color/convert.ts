import {
  allocateSamples,
  type ColorModel,
  type Context,
  channelCount,
  type Image,
  type Layout,
  type Palette,
  type Reducer,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Samples,
  sameLayout,
  sampleTypeOf,
  usage,
} from "@pixelwright/core";
import { clamp, ROUNDING } from "../numbers.js";
import { mapBands } from "../rows.js";
import { channelConverter } from "./channels.js";
import { expandedBands } from "./expand-kernel.js";
import { indexExpander } from "./look-up.js";

/** Converts all the pixels of `source` into `target`. */
export type PixelConverter = (source: Samples, target: Samples) => void;

export const PALETTE_ENTRY_LENGTH = 4;

/** 255 times this is 65,535. */
const BYTE_TO_WORD = 257;
const HALF_BYTE_STEP = 128;

/** Rescales samples to the type of `target`. Floats out of range are clamped on their way to integers. */
export function convertSamples(source: Samples, target: Samples): void {
  const from = sampleTypeOf(source);
  const to = sampleTypeOf(target);
  const max = SAMPLE_MAX[to];
  const scale = max / SAMPLE_MAX[from];
  if (from === to) target.set(source);
  else if (from === "u8" && to === "u16") widen(source, target);
  else if (from === "u16" && to === "u8") narrow(source, target);
  else if (to === "f32") for (let at = 0; at < source.length; at++) target[at] = source[at] * scale;
  else for (let at = 0; at < source.length; at++) target[at] = clamp(source[at] * scale + ROUNDING, 0, max);
}

function widen(source: Samples, target: Samples): void {
  for (let at = 0, end = source.length; at < end; at++) target[at] = source[at] * BYTE_TO_WORD;
}

function narrow(source: Samples, target: Samples): void {
  for (let at = 0, end = source.length; at < end; at++) target[at] = ((source[at] + HALF_BYTE_STEP) / BYTE_TO_WORD) | 0;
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
  const reduce: Reducer = (factor) => {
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

/** The image with colours in place of palette indexes. With a context it can use a kernel, which is quicker. */
export function withoutPalette(image: Image, context?: Context): Image {
  const direct = convertLayout(image, {});
  if (!context || direct === image) return direct;
  return direct.rearrange({ bands: () => expandedBands(image, direct, context), reduce: direct.reduce });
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
  return indexExpander(table, channels);
}
