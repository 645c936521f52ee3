import { allocateSamples, type Context, type Image, type Rectangle, type Samples, type Size } from "@pixelwright/core";
import { fillWithPixel, type PixelCache, type VirtualPixels } from "@pixelwright/pixels";
import { bandsFromCache } from "../cached.js";
import { createInterpolator, type Interpolator } from "./interpolator.js";

export interface Warp {
  readonly size: Size;
  readonly outside: VirtualPixels;
  /** For `count` new pixels from `x`, `y` rightwards, writes the x and y in the source that each shows, from `at` on. */
  trace(x: number, y: number, count: number, points: Float64Array, at: number): void;
}

/** The result is made in tiles, because the source of a tile is a small patch, whereas a row's may cross the image. */
const TILE_SIDE = 96;
const CAPACITY = { points: TILE_SIDE ** 2, patch: (4 * TILE_SIDE) ** 2 };

/** Bends an image that has no palette. Pixel centres are at whole coordinates. */
export function warp(image: Image, how: Warp, context: Context): Image {
  const { width, height } = how.size;
  return image.derive({ width, height, bands: bandsFromCache(image, context, (cache) => warped(cache, how, context)) });
}

async function* warped(cache: PixelCache, { size, outside, trace }: Warp, context: Context): AsyncGenerator<Samples> {
  const { channels, layout } = cache;
  const band = allocateSamples(layout.sample, Math.min(TILE_SIDE, size.height) * size.width * channels);
  const interpolator = await createInterpolator(layout, CAPACITY, context);
  const { points, pixels } = interpolator;
  try {
    for (let y = 0; y < size.height; y += TILE_SIDE) {
      const rows = Math.min(TILE_SIDE, size.height - y);
      for (let x = 0; x < size.width; x += TILE_SIDE) {
        const columns = Math.min(TILE_SIDE, size.width - x);
        const length = columns * channels;
        for (let row = 0; row < rows; row++) trace(x, y + row, columns, points, 2 * row * columns);
        lookUp(cache, outside, interpolator, 0, rows * columns);
        for (let row = 0; row < rows; row++) {
          band.set(pixels.subarray(row * length, (row + 1) * length), (row * size.width + x) * channels);
        }
      }
      yield band.subarray(0, rows * size.width * channels);
    }
  } finally {
    interpolator.release();
  }
}

/** Finds the pixels for a range of points, halving it until what they touch fits in the patch. */
function lookUp(
  cache: PixelCache,
  outside: VirtualPixels,
  interpolator: Interpolator,
  start: number,
  end: number,
): void {
  const { points, patch, pixels } = interpolator;
  const repeats = outside === "Tile" || outside === "Mirror";
  const [x, width] = confine(points, 2 * start, 2 * end, cache.width, repeats);
  const [y, height] = confine(points, 2 * start + 1, 2 * end, cache.height, repeats);
  const region: Rectangle = { x, y, width, height };
  if (typeof outside !== "string" && (x >= cache.width || y >= cache.height || x + width <= 0 || y + height <= 0)) {
    fillWithPixel(pixels.subarray(start * cache.channels, end * cache.channels), outside);
  } else if (width * height <= CAPACITY.patch) {
    cache.read(region, outside, patch.subarray(0, width * height * cache.channels));
    interpolator.run(region, start, end);
  } else {
    const middle = (start + end) >> 1;
    lookUp(cache, outside, interpolator, start, middle);
    lookUp(cache, outside, interpolator, middle, end);
  }
}

/**
 * Moves every second coordinate that lies far outside the image to a near one that shows the same, and gives the first
 * pixel that they touch and how many.
 */
function confine(points: Float64Array, start: number, end: number, side: number, repeats: boolean): [number, number] {
  const nearest = -2;
  let least = Number.POSITIVE_INFINITY;
  let most = Number.NEGATIVE_INFINITY;
  for (let at = start; at < end; at += 2) {
    let value = points[at];
    if (!(value >= nearest && value <= side)) {
      if (repeats) value = value % (2 * side) || 0;
      else value = value > side ? side : nearest;
      points[at] = value;
    }
    if (value < least) least = value;
    if (value > most) most = value;
  }
  const first = Math.floor(least);
  return [first, Math.floor(most - first) + 2];
}
