// From filtered rows to bands of samples.
import type { ChunkReader } from "@pixelwright/compress";
import {
  allocateSamples,
  type Context,
  channelCount,
  corrupt,
  type ImageShape,
  type Samples,
  truncated,
} from "@pixelwright/core";
import { bandHeight, bandsFromRows, createCache, type PixelCache } from "@pixelwright/pixels";
import { FILTER } from "../filters/plain.js";
import { leaseWorkspace } from "../filters/workspace.js";
import { pixelBytesOf, rowBytesOf } from "../header.js";
import { type Pass, passesOf, scatterRow } from "../passes.js";
import { openImageData } from "./image-data.js";
import type { Picture } from "./read.js";
import { sampleReader } from "./samples.js";

export async function* decodeBands(picture: Picture, context: Context): AsyncGenerator<Samples> {
  const { header, colors } = picture;
  const shape = { ...colors, width: header.width, height: header.height };
  const data = await openImageData(picture, context);
  try {
    yield* (header.interlaced ? interlacedBands : passBands)(picture, shape, data, context);
  } finally {
    await data.close();
  }
}

/** The next pass in `data`, which has this shape. */
async function* passBands(
  picture: Picture,
  shape: ImageShape,
  data: ChunkReader,
  context: Context,
): AsyncGenerator<Samples> {
  const rowBytes = rowBytesOf(picture.header, shape.width);
  const step = pixelBytesOf(picture.header);
  const stride = 1 + rowBytes;
  const rowsInBand = bandHeight(shape);
  const toSamples = sampleReader(picture, shape);
  const workspace = await leaseWorkspace([rowsInBand * stride, (1 + rowsInBand) * rowBytes], context);
  try {
    const { memory, filters } = workspace;
    const [filtered, prior] = workspace.areas;
    const first = prior + rowBytes;
    for (let top = 0; top < shape.height; top += rowsInBand) {
      const rows = Math.min(rowsInBand, shape.height - top);
      const found = Math.floor((await data.fill(memory.subarray(filtered, filtered + rows * stride))) / stride);
      if (found < rows)
        throw truncated(`the image data is cut short: expected ${shape.height} rows, found ${top + found}`);
      for (let row = 0; row < rows; row++) {
        const [from, to] = [filtered + row * stride, first + row * rowBytes];
        const filter = memory[from];
        if (filter > FILTER.paeth) throw corrupt(`expected a filter from 0 to 4 in row ${top + row}, found ${filter}`);
        filters.unfilterRow(filter, from + 1, to, to - rowBytes, rowBytes, step);
      }
      const end = first + rows * rowBytes;
      memory.copyWithin(prior, end - rowBytes, end);
      yield toSamples(memory.subarray(first, end));
    }
  } finally {
    workspace.release();
  }
}

/** No row is whole before the last passes, so the passes wait in caches. */
async function* interlacedBands(
  picture: Picture,
  shape: ImageShape,
  data: ChunkReader,
  context: Context,
): AsyncGenerator<Samples> {
  const channels = channelCount(shape.layout);
  const held: { pass: Pass; cache: PixelCache; passRow: Samples }[] = [];
  try {
    for (const pass of passesOf(picture.header)) {
      const passShape = { ...shape, width: pass.width, height: pass.height };
      const cache = await createCache(passShape, context);
      held.push({ pass, cache, passRow: allocateSamples(shape.layout.sample, pass.width * channels) });
      let y = 0;
      for await (const band of passBands(picture, passShape, data, context)) {
        const height = band.length / (pass.width * channels);
        cache.write({ x: 0, y, width: pass.width, height }, band);
        y += height;
        await context.pause();
      }
    }
    yield* bandsFromRows(shape, () => (row, y) => {
      for (const { pass, cache, passRow } of held.filter(({ pass }) => y % pass.stepY === pass.y)) {
        cache.read({ x: 0, y: Math.floor(y / pass.stepY), width: pass.width, height: 1 }, "Edge", passRow);
        scatterRow(passRow, row, pass, channels);
      }
    })();
  } finally {
    for (const { cache } of held) cache.release();
  }
}
