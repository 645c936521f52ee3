import {
  allocateSamples,
  type BandSource,
  type Context,
  type Image,
  type Metadata,
  type Rectangle,
  type Reducer,
  SAMPLE_BITS,
  type Samples,
  type Size,
} from "@pixelwright/core";
import { mapRows, type PixelCache, upsideDown } from "@pixelwright/pixels";
import { bandsFromCache } from "../cached.js";
import { pixelCopier } from "./copy-pixels.js";

/** One of the eight symmetries of a rectangle. The mirrors apply first. */
export interface Turn {
  /** Left to right. */
  readonly flop?: boolean;
  /** Top to bottom. */
  readonly flip?: boolean;
  /** Rows become columns. */
  readonly swap?: boolean;
}

/** Columns leave the cache in strips, because a cache on disk costs a read for each row of a strip, however narrow. */
const STRIP_BYTES = 8 * 2 ** 20;
/** Enough columns at a time to use all of each line of the processor's cache. */
const COLUMNS_IN_BAND = 32;

export function reorient(image: Image, turn: Turn, context: Context): Image {
  const reduce: Reducer = (factor) => {
    const small = image.reduce?.(factor);
    return small && { image: reorient(small.image, turn, context), window: turned(small.window, small.image, turn) };
  };
  const { width, height } = turn.swap ? { width: image.height, height: image.width } : image;
  const bands = bandsOf(image, turn, context);
  return image.rearrange({ width, height, bands, reduce, metadata: turn.swap ? swappedMetadata(image, turn) : {} });
}

/** The image's page, turned with the image on it. A page of unknown size has no far side to measure from. */
export function turnedPage({ width, height, metadata: { page } }: Image, turn: Turn): Rectangle | undefined {
  if (!page) return undefined;
  const known = { ...turn, flop: turn.flop && page.width > 0, flip: turn.flip && page.height > 0 };
  const { x, y } = turned({ ...page, width, height }, page, known);
  return turn.swap ? { x, y, width: page.height, height: page.width } : { ...page, x, y };
}

/** Where a rectangle lands when the canvas that it lies on is turned. */
function turned({ x, y, width, height }: Rectangle, canvas: Size, { flop, flip, swap }: Turn): Rectangle {
  const left = flop ? canvas.width - x - width : x;
  const top = flip ? canvas.height - y - height : y;
  return swap ? { x: top, y: left, width: height, height: width } : { x: left, y: top, width, height };
}

function swappedMetadata(image: Image, turn: Turn): Partial<Metadata> {
  const { resolution } = image.metadata;
  return {
    page: turnedPage(image, turn),
    resolution: resolution && { ...resolution, x: resolution.y, y: resolution.x },
  };
}

function bandsOf(image: Image, turn: Turn, context: Context): BandSource {
  if (turn.swap) return bandsFromCache(image, context, (cache) => columnsAsRows(cache, turn));
  const mirrored = turn.flop ? image.rearrange({ bands: mirroredRows(image) }) : image;
  return (turn.flip ? upsideDown(mirrored, context) : mirrored).bands;
}

function mirroredRows(image: Image): BandSource {
  const { channels, rowLength } = image;
  const copy = pixelCopier(channels);
  return mapRows(image, image, (source, target) => copy(source, 0, rowLength, target, rowLength - channels, -channels));
}

function* columnsAsRows(cache: PixelCache, { flop, flip }: Turn): Generator<Samples> {
  const { height, channels, layout } = cache;
  const length = height * channels;
  const columnBytes = (length * SAMPLE_BITS[layout.sample]) / SAMPLE_BITS.u8;
  const stripWidth = Math.min(cache.width, Math.ceil(STRIP_BYTES / columnBytes));
  const strip = allocateSamples(layout.sample, stripWidth * length);
  const band = allocateSamples(layout.sample, Math.min(stripWidth, COLUMNS_IN_BAND) * length);
  const copy = pixelCopier(channels);
  const step = flop ? -length : length;
  for (const { start: x, size: width } of spans(cache.width, stripWidth, flop)) {
    cache.read({ x, y: 0, width, height }, "Edge", strip.subarray(0, width * length));
    for (const { start, size } of spans(width, COLUMNS_IN_BAND, flop)) {
      const firstRow = flop ? (size - 1) * length : 0;
      for (let y = 0; y < height; y++) {
        const at = (y * width + start) * channels;
        copy(strip, at, at + size * channels, band, firstRow + (flip ? height - 1 - y : y) * channels, step);
      }
      yield band.subarray(0, size * length);
    }
  }
}

function* spans(total: number, step: number, backwards = false): Generator<{ start: number; size: number }> {
  for (let done = 0; done < total; done += step) {
    const size = Math.min(step, total - done);
    yield { start: backwards ? total - done - size : done, size };
  }
}
