// From bands of samples to the compressed stream.
import type { Deflate } from "@pixelwright/compress";
import { allocateSamples, type Context, concatBytes, type Image, type Samples } from "@pixelwright/core";
import { bandHeight, cacheImage, type PixelCache, packSamples } from "@pixelwright/pixels";
import { leaseWorkspace } from "../filters/workspace.js";
import { COLOR_TYPE, channelsOf, type Header, pixelBytesOf, rowBytesOf } from "../header.js";
import { gatherRow, type Pass, passesOf } from "../passes.js";
import { type Compression, compressionFor } from "./compression.js";

type Bands = AsyncIterable<Samples> | Iterable<Samples>;

/** Each chunk costs twelve bytes, so small pieces of the stream share one. */
const LEAST_CHUNK_BYTES = 64 * 1024;

/** The data for each chunk of an image whose layout is that of `header`. */
export async function* compressImage(
  image: Image,
  header: Header,
  deflate: Deflate,
  context: Context,
): AsyncGenerator<Uint8Array> {
  const compression = compressionFor(header, context);
  const pending: Uint8Array[] = [];
  let length = 0;
  for await (const part of deflate.deflateStream(filterImage(image, header, compression, context), compression)) {
    if (length >= LEAST_CHUNK_BYTES) {
      yield concatBytes(pending.splice(0));
      length = 0;
    }
    pending.push(part);
    length += part.length;
  }
  yield concatBytes(pending);
}

async function* filterImage(
  image: Image,
  header: Header,
  compression: Compression,
  context: Context,
): AsyncGenerator<Uint8Array> {
  if (!header.interlaced) return yield* filterPass(image.bands(), image, header, compression, context);
  const cache = await cacheImage(image, context);
  try {
    for (const pass of passesOf(header)) {
      yield* filterPass(rowsOfPass(cache, pass), { ...image, ...pass }, header, compression, context);
    }
  } finally {
    cache.release();
  }
}

function* rowsOfPass(cache: PixelCache, pass: Pass): Generator<Samples> {
  const { width, height, layout, channels } = cache;
  const row = allocateSamples(layout.sample, width * channels);
  const passRow = allocateSamples(layout.sample, pass.width * channels);
  for (let y = pass.y; y < height; y += pass.stepY) {
    gatherRow(cache.read({ x: 0, y, width, height: 1 }, "Edge", row), passRow, pass, channels);
    yield passRow;
  }
}

async function* filterPass(
  bands: Bands,
  shape: Pick<Image, "width" | "height" | "layout">,
  header: Header,
  { filter }: Compression,
  context: Context,
): AsyncGenerator<Uint8Array> {
  const rowLength = shape.width * channelsOf(header);
  const rowBytes = rowBytesOf(header, shape.width);
  const step = pixelBytesOf(header);
  const packing = { bits: header.bits, verbatim: header.colorType === COLOR_TYPE.palette };
  const capacity = bandHeight(shape) * (1 + rowBytes);
  const { memory, areas, filters, release } = await leaseWorkspace([capacity, rowBytes, rowBytes], context);
  try {
    let [start, row, prior] = areas;
    let end = start;
    for await (const band of bands) {
      for (let at = 0; at < band.length; at += rowLength) {
        packSamples(band.subarray(at, at + rowLength), memory.subarray(row, row + rowBytes), packing);
        memory[end] = filter === "adaptive" ? filters.cheapestFilter(row, prior, rowBytes, step) : filter;
        filters.filterRow(memory[end], end + 1, row, prior, rowBytes, step);
        [row, prior] = [prior, row];
        end += 1 + rowBytes;
        if (end < start + capacity) continue;
        yield memory.subarray(start, end);
        await context.pause();
        end = start;
      }
    }
    yield memory.subarray(start, end);
  } finally {
    release();
  }
}
