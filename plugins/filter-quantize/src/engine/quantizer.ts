import { type Context, type Image, type Palette, settings } from "@pixelwright/core";
import {
  convertSamples,
  inRgbSpace,
  paletteHasAlpha,
  type QuantizeOptions,
  type Quantizer,
  remember,
} from "@pixelwright/pixels";
import { treeDepth } from "../settings.js";
import { toBilevel } from "./bilevel.js";
import { withOwnColors } from "./exact.js";
import { histogramOf } from "./histogram.js";
import { refine } from "./k-means.js";
import { keepingAlpha } from "./keep-alpha.js";
import { NearestColor } from "./nearest-color.js";
import { CHANNELS, OPAQUE, type Points, premultiplied, toStraightPalette } from "./points.js";
import { remap } from "./remap.js";
import { seedByDistance } from "./seed-by-distance.js";
import { seedBySplitting } from "./seed-by-splitting.js";

const MOST_ROUNDS = 24;
/** How many distances refinement may compute in all. Large palettes gain little from it, and get fewer rounds. */
const DISTANCE_BUDGET = 40_000_000;

/**
 * Error that a palette cannot make up for, in colours beyond its range, would pile up and bleed into the surroundings.
 * So it is capped at about the distance between entries, which in a picture's own palette shrinks with their root.
 */
const REACH_TIMES_SPACING = 256;

export const quantizer: Quantizer = { quantize, toBilevel };

async function quantize(originals: readonly Image[], options: QuantizeOptions, context: Context): Promise<Image[]> {
  const binary = options.alpha === "binary";
  const images: Image[] = [];
  for (const original of originals) images.push(remember(await inRgbSpace(original, context), context));
  const exact = await withOwnColors(images, options.colors, binary);
  if (exact) return exact;
  const sources = images.map((image) => premultiplied(image, binary));
  const palette = await choosePalette(sources, options, context);
  const nearest = new NearestColor(palette);
  const reach =
    (options.dither ?? context.setting(settings.dither))
      ? Math.ceil(REACH_TIMES_SPACING / Math.sqrt(options.colors))
      : 0;
  return sources.map((source) => remap(source, palette, nearest, reach, context));
}

/** The images in the colours of a given palette. If that is opaque, each image keeps its own alpha. */
export function mapperTo(palette: Palette): (image: Image, dither: boolean, context: Context) => Promise<Image> {
  const narrow = new Uint8Array(palette.length);
  convertSamples(palette, narrow);
  const nearest = new NearestColor(narrow);
  return async (image, dither, context) => {
    const source = await inRgbSpace(image, context);
    const mapped = (colors: Image): Image =>
      remap(premultiplied(colors, false), palette, nearest, dither ? OPAQUE : 0, context);
    return source.layout.alpha && !paletteHasAlpha(palette) ? keepingAlpha(source, mapped, context) : mapped(source);
  };
}

async function choosePalette(
  sources: readonly Image[],
  options: QuantizeOptions,
  context: Context,
): Promise<Uint8Array> {
  const depth = context.setting(treeDepth);
  const histogram = await histogramOf(sources, options.colors, depth > 1 ? depth : undefined);
  // What is invisible must stay so, and therefore has the first entry to itself.
  const reserved = histogram.transparent && options.colors > 1 ? 1 : 0;
  const centres = await cluster(histogram, options.colors - reserved, options.kMeansRounds, context);
  const palette = new Uint8Array(reserved * CHANNELS + centres.length);
  palette.set(toStraightPalette(centres), reserved * CHANNELS);
  return palette;
}

async function cluster(
  points: Points,
  count: number,
  rounds: number | undefined,
  context: Context,
): Promise<Float32Array> {
  if (points.weights.length === 0) return new Float32Array(CHANNELS);
  const centres = rounds === undefined ? seedBySplitting(points, count) : seedByDistance(points, count);
  const affordable = Math.round(DISTANCE_BUDGET / (points.weights.length * count));
  await refine(points, centres, rounds ?? Math.min(MOST_ROUNDS, affordable), context);
  return centres;
}
