// Reading and writing all the rows of an uncompressed image.
import {
  allocateSamples,
  type BandSource,
  type ByteSink,
  type ByteSource,
  type Context,
  type Image,
  type ImageShape,
  type Samples,
} from "@pixelwright/core";
import { cacheImage } from "../cache/create.js";
import { checkIndexes } from "../color/palette.js";
import { bandHeight, rowLengthOf } from "../rows.js";
import {
  isStoredAsIs,
  partCount,
  type RowFormat,
  rowPacker,
  rowUnpacker,
  splitParts,
  storedLength,
  strideOf,
} from "./row-format.js";

/** The bands of the rows that start at `offset`. It throws at once if the source is too short for them. */
export function readRows(source: ByteSource, offset: number, shape: ImageShape, format: RowFormat): BandSource {
  source.expect(offset, storedLength(shape, format));
  if (isStoredAsIs(shape, format)) return () => bandsAsStored(source, offset, shape);
  return () => unpackedBands(source, offset, shape, format);
}

async function* bandsAsStored(source: ByteSource, offset: number, shape: ImageShape): AsyncGenerator<Samples> {
  const rowLength = rowLengthOf(shape);
  const step = bandHeight(shape);
  for (let top = 0; top < shape.height; top += step) {
    const band = await source.read(offset + top * rowLength, Math.min(step, shape.height - top) * rowLength);
    if (shape.palette) checkIndexes(band, shape.palette);
    yield band;
  }
}

async function* unpackedBands(
  source: ByteSource,
  offset: number,
  shape: ImageShape,
  format: RowFormat,
): AsyncGenerator<Samples> {
  const { height } = shape;
  const rowLength = rowLengthOf(shape);
  const step = bandHeight(shape);
  const stride = strideOf(shape, format);
  const planeCount = format.planar === "image" ? partCount(shape, format) : 1;
  const rowBytes = (stride * partCount(shape, format)) / planeCount;
  const unpack = rowUnpacker(shape, format);
  const band = allocateSamples(shape.layout.sample, step * rowLength);
  for (let top = 0; top < height; top += step) {
    const rows = Math.min(step, height - top);
    const first = format.bottomUp ? height - top - rows : top;
    const planes: Uint8Array[] = [];
    for (let plane = 0; plane < planeCount; plane++) {
      planes.push(await source.read(offset + (plane * height + first) * rowBytes, rows * rowBytes));
    }
    for (let row = 0; row < rows; row++) {
      const start = (format.bottomUp ? rows - 1 - row : row) * rowBytes;
      const parts = planes.flatMap((bytes) => splitParts(bytes.subarray(start, start + rowBytes), stride));
      unpack(band.subarray(row * rowLength, (row + 1) * rowLength), parts);
    }
    yield band.subarray(0, rows * rowLength);
  }
}

export async function writeRows(image: Image, sink: ByteSink, format: RowFormat, context: Context): Promise<void> {
  for await (const bytes of packedRows(image, format, context)) await sink.write(bytes);
}

/** The image's bytes in the file's order, some whole rows at a time, for a writer that compresses them. They are lent. */
export async function* packedRows(original: Image, format: RowFormat, context: Context): AsyncGenerator<Uint8Array> {
  if (isStoredAsIs(original, format)) {
    for await (const band of original.bands()) yield band as Uint8Array;
    return;
  }
  const image = format.bottomUp ? upsideDown(original, context) : original;
  if (format.planar !== "image") {
    yield* packedBands(image, image.bands, format);
    return;
  }
  const cache = await cacheImage(image, context);
  const stride = strideOf(image, format);
  for (let plane = 0; plane < image.channels; plane++) {
    for await (const bytes of packedBands(image, cache.bands, format)) {
      yield keepPlane(bytes, stride, plane, image.channels);
      await context.pause();
    }
  }
  cache.release();
}

/** The image with its last row first. Each pass goes through a pixel cache. */
export function upsideDown(image: Image, context: Context): Image {
  const { width, rowLength } = image;
  const step = bandHeight(image);
  async function* bands(): AsyncGenerator<Samples> {
    const cache = await cacheImage(image, context);
    try {
      const band = allocateSamples(image.layout.sample, step * rowLength);
      for (let bottom = image.height; bottom > 0; bottom -= step) {
        const rows = Math.min(step, bottom);
        const upright = cache.read({ x: 0, y: bottom - rows, width, height: rows });
        for (let row = 0; row < rows; row++) {
          band.set(upright.subarray(row * rowLength, (row + 1) * rowLength), (rows - 1 - row) * rowLength);
        }
        await context.pause();
        yield band.subarray(0, rows * rowLength);
      }
    } finally {
      cache.release();
    }
  }
  return image.rearrange({ bands });
}

async function* packedBands(shape: ImageShape, bands: BandSource, format: RowFormat): AsyncGenerator<Uint8Array> {
  const rowLength = rowLengthOf(shape);
  const stride = strideOf(shape, format);
  const rowBytes = stride * partCount(shape, format);
  const pack = rowPacker(shape, format);
  let bytes = new Uint8Array();
  for await (const band of bands()) {
    const rows = band.length / rowLength;
    if (bytes.length < rows * rowBytes) bytes = new Uint8Array(rows * rowBytes);
    for (let row = 0; row < rows; row++) {
      const parts = splitParts(bytes.subarray(row * rowBytes, (row + 1) * rowBytes), stride);
      pack(band.subarray(row * rowLength, (row + 1) * rowLength), parts);
    }
    yield bytes.subarray(0, rows * rowBytes);
  }
}

/** Moves one plane's part of each row to the front. */
function keepPlane(bytes: Uint8Array, stride: number, plane: number, planeCount: number): Uint8Array {
  let length = 0;
  for (let at = plane * stride; at < bytes.length; at += planeCount * stride, length += stride) {
    bytes.copyWithin(length, at, at + stride);
  }
  return bytes.subarray(0, length);
}
