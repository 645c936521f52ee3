// Regions that follow from the colours of an image.
import { type Context, colorChannelCount, type Image, type Point, SAMPLE_MAX, type Samples } from "@pixelwright/core";
import { rowsOf } from "@pixelwright/pixels";
import type { Region, RowScanner } from "./region.js";

const EXCLUDED = 0;
const ELIGIBLE = 1;
const FLOODED = 2;
const RGB_CHANNELS = 3;
const SEEDS_BETWEEN_PAUSES = 10_000;

export interface Likeness {
  /** A pixel in the image's layout. Alpha takes no part in the comparison. */
  readonly pixel: Samples;
  readonly fuzz: number;
  /** Selects the pixels that differ instead. */
  readonly inverse?: boolean;
}

/** All the pixels of a colour, or with a `seed` only those that it reaches through their sides. */
export async function selectByColor(
  image: Image,
  likeness: Likeness,
  seed: Point | undefined,
  context: Context,
): Promise<Region> {
  const { width, height } = image;
  context.limits.check("memory", width * height);
  const states = await compare(image, likeness);
  if (seed) await flood(states, width, seed.y * width + seed.x, context);
  const selected = seed ? FLOODED : ELIGIBLE;
  const scanner: RowScanner = (y, coverage) => {
    for (let x = 0; x < width; x++) if (states[y * width + x] === selected) coverage[x] = 1;
    return { from: 0, to: width };
  };
  return { top: 0, bottom: height, scan: () => scanner };
}

async function compare(image: Image, { pixel, fuzz, inverse = false }: Likeness): Promise<Uint8Array> {
  const { layout, channels } = image;
  const colors = colorChannelCount(layout);
  // The distance is that in RGB space, where a grey differs in all three channels.
  const reach = (fuzz * SAMPLE_MAX[layout.sample]) ** 2 / (layout.model === "gray" ? RGB_CHANNELS : 1);
  const states = new Uint8Array(image.width * image.height);
  let index = 0;
  for await (const row of rowsOf(image)) {
    for (let at = 0; at < row.length; at += channels) {
      let squares = 0;
      for (let channel = 0; channel < colors; channel++) squares += (row[at + channel] - pixel[channel]) ** 2;
      const isLike = squares <= reach;
      states[index++] = isLike === inverse ? EXCLUDED : ELIGIBLE;
    }
  }
  return states;
}

/** Floods a whole run of a row at a time, and leaves one seed in each run that touches it from above or below. */
async function flood(states: Uint8Array, width: number, start: number, context: Context): Promise<void> {
  const seeds = [start];
  const seedRuns = (from: number, to: number): void => {
    for (let at = from; at < to; at++) {
      if (states[at] === ELIGIBLE && (at === from || states[at - 1] !== ELIGIBLE)) seeds.push(at);
    }
  };
  for (let count = 1; seeds.length > 0; count++) {
    if (count % SEEDS_BETWEEN_PAUSES === 0) await context.pause();
    const seed = seeds.pop() as number;
    if (states[seed] !== ELIGIBLE) continue;
    const rowStart = seed - (seed % width);
    let [from, to] = [seed, seed + 1];
    while (from > rowStart && states[from - 1] === ELIGIBLE) from--;
    while (to < rowStart + width && states[to] === ELIGIBLE) to++;
    states.fill(FLOODED, from, to);
    if (rowStart > 0) seedRuns(from - width, to - width);
    if (rowStart + width < states.length) seedRuns(from + width, to + width);
  }
}
