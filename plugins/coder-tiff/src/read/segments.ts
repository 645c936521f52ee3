// Finds a page's strips or tiles in the file, and opens them.
import { ChunkReader, leaseLzwKernel } from "@pixelwright/compress";
import { type ByteSource, type Context, corrupt, truncated } from "@pixelwright/core";
import { type Segment, segmentCount, segmentRowBytes } from "../storage.js";
import { COMPRESSION, TAG } from "../structure/tags.js";
import { type Page, tolerate } from "./page.js";
import { readSubsampling, subsampledLength, upsampledRows } from "./ycbcr.js";

export interface SegmentOpener {
  /** Gives a reader of the segment's uncompressed rows. */
  open(segment: Segment): Promise<ChunkReader>;
  release(): void;
}

async function readList({ directory }: Page, tileTag: number, stripTag: number, count: number): Promise<number[]> {
  // Early writers of tiles listed them under the tags for strips.
  return directory.numbers(directory.has(tileTag) ? tileTag : stripTag, count);
}

/** It checks first that the file could hold the page, so that a lying header gets no memory. */
export async function segmentOpener(page: Page, context: Context): Promise<SegmentOpener> {
  const { source } = page.directory.file;
  const { scheme } = page;
  const count = segmentCount(page);
  const offsets = await readList(page, TAG.tileOffsets, TAG.stripOffsets, count);
  const byteCounts = await readList(page, TAG.tileByteCounts, TAG.stripByteCounts, count);
  if (offsets.length < count) {
    throw corrupt(`expected the offsets of ${count} strips or tiles, found ${offsets.length}`);
  }
  const sampling = scheme.convertsColor && !page.planar ? { width: 1, height: 1 } : await readSubsampling(page);
  const isSubsampled = sampling.width * sampling.height > 1;
  const lengthOf = (rows: number): number =>
    isSubsampled ? subsampledLength(page, sampling, rows) : rows * segmentRowBytes(page);
  const isSparse = (index: number): boolean => offsets[index] === 0 && byteCounts[index] === 0;
  const least = lengthOf(Math.min(page.height, page.segment.height)) / (scheme.expansion ?? Number.POSITIVE_INFINITY);
  if (!isSparse(0)) source.expect(0, Math.floor(least));

  function bytesOf(index: number, length: number): ByteSource {
    const offset = offsets[index];
    if (!Number.isInteger(offset) || offset <= 0) {
      throw corrupt(`expected the offset of a strip or tile, found ${offset}`);
    }
    // The length of uncompressed rows follows from their size, so a wrong count does not matter.
    if (page.compression === COMPRESSION.none) return source.slice(offset, length);
    source.expect(offset, 1);
    const rest = source.size - offset;
    const stated = byteCounts[index];
    if (Number.isInteger(stated) && stated > 0 && stated <= rest) return source.slice(offset, stated);
    // The decoder stops when it has its rows, and fails if they are not there.
    tolerate(`the length of strip or tile ${index} is missing or too large`, source, context);
    return source.slice(offset, rest);
  }

  const lzwKernel = page.compression === COMPRESSION.lzw ? await leaseLzwKernel(context) : undefined;

  async function open({ index, rows }: Segment): Promise<ChunkReader> {
    if (isSparse(index)) return new ChunkReader(emptyRows(page, rows));
    const length = lengthOf(rows);
    const reader = new ChunkReader(
      await scheme.open({ page, source: bytesOf(index, length), rows, length, lzwKernel }, context),
    );
    return isSubsampled ? new ChunkReader(upsampledRows(reader, page, sampling)) : reader;
  }

  return { open, release: () => lzwKernel?.release() };
}

/** GDAL leaves out a segment of zeros, and gives it neither an offset nor a length. */
function* emptyRows(page: Page, rows: number): Generator<Uint8Array> {
  const row = new Uint8Array(segmentRowBytes(page));
  for (let y = 0; y < rows; y++) yield row;
}

export async function fillRows(reader: ChunkReader, rows: Uint8Array, { index }: Segment): Promise<void> {
  const missing = rows.length - (await reader.fill(rows));
  if (missing > 0) {
    throw truncated(`strip or tile ${index} is cut short: expected at least ${missing} more bytes of pixels`);
  }
}
