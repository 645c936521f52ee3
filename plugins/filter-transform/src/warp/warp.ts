import { allocateSamples, type Context, type Image, type Rectangle, type Samples, type Size } from "@pixelwright/core";
import { fillWithPixel, type PixelCache, type VirtualPixels } from "@pixelwright/pixels";
import { bandsFromCache } from "../cached.js";
import { createInterpolator, type Interpolator } from "./interpolator.js";

export interface Warp {
  readonly size: Size;
  readonly outside: VirtualPixels;
  /** Whether straight lines stay straight, so that a tile's corners tell where all of it comes from. */
  readonly isLinear?: boolean;
  /** For `count` new pixels from `x`, `y` rightwards, writes the x and y in the source that each shows, from `at` on. */
  trace(x: number, y: number, count: number, points: Float64Array, at: number): void;
}

/** The result is made in tiles, because the source of a tile is a small patch, whereas a row's may cross the image. */
const TILE_SIDE = 128;
const CAPACITY = { points: TILE_SIDE ** 2, patch: (3 * TILE_SIDE) ** 2 };

/** Bends an image that has no palette. Pixel centres are at whole coordinates. */
export function warp(image: Image, how: Warp, context: Context): Image {
  const { width, height } = how.size;
  return image.derive({ width, height, bands: bandsFromCache(image, context, (cache) => warped(cache, how, context)) });
}

async function* warped(cache: PixelCache, how: Warp, context: Context): AsyncGenerator<Samples> {
  const { size, outside, isLinear } = how;
  const rowLength = size.width * cache.channels;
  const band = allocateSamples(cache.layout.sample, Math.min(TILE_SIDE, size.height) * rowLength);
  const skipsEmptyTiles = isLinear && typeof outside !== "string";
  const interpolator = await createInterpolator(cache.layout, CAPACITY, context);
  try {
    for (let y = 0; y < size.height; y += TILE_SIDE) {
      const height = Math.min(TILE_SIDE, size.height - y);
      if (skipsEmptyTiles) fillWithPixel(band, outside);
      for (let x = 0; x < size.width; x += TILE_SIDE) {
        const tile = { x, y, width: Math.min(TILE_SIDE, size.width - x), height };
        if (skipsEmptyTiles && cornersMiss(cache, how, interpolator, tile)) continue;
        drawTile(cache, how, interpolator, tile, band);
      }
      yield band.subarray(0, height * rowLength);
    }
  } finally {
    interpolator.release();
  }
}

function cornersMiss(image: Size, { trace }: Warp, interpolator: Interpolator, tile: Rectangle): boolean {
  let corners = 0;
  for (const x of [tile.x, tile.x + tile.width - 1]) {
    for (const y of [tile.y, tile.y + tile.height - 1]) trace(x, y, 1, interpolator.points, 2 * corners++);
  }
  const [left, top, right, bottom] = interpolator.extremes(0, corners);
  return left >= image.width || top >= image.height || right <= -1 || bottom <= -1;
}

function drawTile(cache: PixelCache, how: Warp, interpolator: Interpolator, tile: Rectangle, band: Samples): void {
  const { x, y, width, height } = tile;
  const { points, pixels } = interpolator;
  const length = width * cache.channels;
  for (let row = 0; row < height; row++) how.trace(x, y + row, width, points, 2 * row * width);
  lookUp(cache, how.outside, interpolator, 0, width * height);
  for (let row = 0; row < height; row++) {
    band.set(pixels.subarray(row * length, (row + 1) * length), (row * how.size.width + x) * cache.channels);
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
  const { patch } = interpolator;
  const region = regionUnder(interpolator, start, end, cache, outside === "Tile" || outside === "Mirror");
  const { width, height } = region;
  if (width * height <= CAPACITY.patch) {
    cache.read(region, outside, patch.subarray(0, width * height * cache.channels));
    interpolator.run(region, start, end);
  } else {
    const middle = (start + end) >> 1;
    lookUp(cache, outside, interpolator, start, middle);
    lookUp(cache, outside, interpolator, middle, end);
  }
}

/** The pixels that a range of points touch, once those that lie far outside the image are brought near. */
function regionUnder(interpolator: Interpolator, start: number, end: number, image: Size, repeats: boolean): Rectangle {
  const { points } = interpolator;
  const { width, height } = image;
  let [left, top, right, bottom] = interpolator.extremes(start, end);
  if (!(left >= -width && top >= -height && right <= 2 * width && bottom <= 2 * height)) {
    for (let at = 2 * start; at < 2 * end; at += 2) {
      points[at] = broughtNear(points[at], width, repeats);
      points[at + 1] = broughtNear(points[at + 1], height, repeats);
    }
    [left, top, right, bottom] = interpolator.extremes(start, end);
  }
  const [x, y] = [Math.floor(left), Math.floor(top)];
  return { x, y, width: Math.floor(right - x) + 2, height: Math.floor(bottom - y) + 2 };
}

/** A coordinate close to the image that shows the same as `value`. */
function broughtNear(value: number, side: number, repeats: boolean): number {
  if (repeats) return value % (2 * side) || 0;
  return value > -1 ? Math.min(value, side) : -1;
}
