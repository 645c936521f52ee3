import {
  allocateSamples,
  type BandSource,
  type Context,
  channelCount,
  Image,
  type ImageParts,
  type ImageShape,
  type Samples,
} from "@pixelwright/core";
import { bytesPerSample } from "./samples.js";

/** A band of this many samples stays in the processor's cache between stages, yet is worth a turn of the pipeline. */
const BAND_SAMPLES = 128 * 1024;

/** Fills in row `y`. The row may still hold an earlier one's samples. */
export type RowFiller = (row: Samples, y: number) => void | Promise<void>;

export const rowLengthOf = ({ width, layout }: ImageShape): number => width * channelCount(layout);

/** How many rows of this image make a good band. */
export function bandHeight(shape: ImageShape): number {
  return Math.max(1, Math.min(shape.height, Math.floor(BAND_SAMPLES / rowLengthOf(shape))));
}

/** Bands made one row at a time. `start` runs at the beginning of each pass, and is the place for its state. */
export function bandsFromRows(shape: ImageShape, start: () => RowFiller | Promise<RowFiller>): BandSource {
  return async function* () {
    const fill = await start();
    const rowLength = rowLengthOf(shape);
    const rowsInBand = bandHeight(shape);
    const band = allocateSamples(shape.layout.sample, rowsInBand * rowLength);
    for (let top = 0; top < shape.height; top += rowsInBand) {
      const rows = Math.min(rowsInBand, shape.height - top);
      for (let row = 0; row < rows; row++) {
        const pending = fill(band.subarray(row * rowLength, (row + 1) * rowLength), top + row);
        if (pending) await pending;
      }
      yield band.subarray(0, rows * rowLength);
    }
  };
}

/** Bands that are views of a whole picture in memory, which must not change afterwards. */
export function* bandsOfSamples(shape: ImageShape, samples: Samples): Generator<Samples> {
  const rowLength = rowLengthOf(shape);
  const step = bandHeight(shape) * rowLength;
  const end = shape.height * rowLength;
  for (let at = 0; at < end; at += step) yield samples.subarray(at, Math.min(end, at + step));
}

/** An image of samples that are already in memory, and must not change afterwards. */
export function fromSamples(parts: Omit<ImageParts, "bands">, samples: Samples): Image {
  return new Image({ ...parts, bands: () => bandsOfSamples(parts, samples) });
}

/** Turns each band of `image` into a band of `shape`, which has as many rows. `top` is the band's first row. */
export function mapBands(
  image: Image,
  shape: ImageShape,
  map: (source: Samples, target: Samples, top: number) => void,
): BandSource {
  const rowLength = rowLengthOf(shape);
  return async function* () {
    let buffer = allocateSamples(shape.layout.sample, 0);
    let top = 0;
    for await (const band of image.bands()) {
      const rows = band.length / image.rowLength;
      if (buffer.length < rows * rowLength) buffer = allocateSamples(shape.layout.sample, rows * rowLength);
      const target = buffer.subarray(0, rows * rowLength);
      map(band, target, top);
      top += rows;
      yield target;
    }
  };
}

/** Turns each row of `image` into a row of `shape`, which has as many. */
export function mapRows(
  image: Image,
  shape: ImageShape,
  map: (source: Samples, target: Samples, y: number) => void,
): BandSource {
  const from = image.rowLength;
  const to = rowLengthOf(shape);
  return mapBands(image, shape, (source, target, top) => {
    for (let row = 0; row * from < source.length; row++) {
      map(source.subarray(row * from, (row + 1) * from), target.subarray(row * to, (row + 1) * to), top + row);
    }
  });
}

/** Each row in turn. A row is lent, like the band that it lies in. */
export async function* rowsOf(image: Image): AsyncGenerator<Samples> {
  for await (const band of image.bands()) {
    for (let at = 0; at < band.length; at += image.rowLength) yield band.subarray(at, at + image.rowLength);
  }
}

/** Every sample in one new array, within the Memory limit. Prefer bands, or the cache, which can spill to disk. */
export async function readAll(image: Image, context: Context): Promise<Samples> {
  const length = image.rowLength * image.height;
  context.limits.check("memory", length * bytesPerSample(image.layout.sample));
  const samples = allocateSamples(image.layout.sample, length);
  let at = 0;
  for await (const band of image.bands()) {
    samples.set(band, at);
    at += band.length;
  }
  return samples;
}
