// Puts strips, tiles and planes together into bands of interleaved samples, which are not yet interpreted.
import type { ChunkReader } from "@pixelwright/compress";
import { allocateSamples, type Context, SAMPLE_BITS, type Samples } from "@pixelwright/core";
import { bandHeight } from "@pixelwright/pixels";
import { copyChannels } from "../channels.js";
import { type RowsFilter, restorerFor } from "../predictor.js";
import { leasePredictorKernel } from "../predictor-kernel.js";
import { rowUnpacker, sampleTypeOfStorage } from "../samples.js";
import { checkRoom, interleaved, type Segment, segmentRowBytes, segmentRowLength, segmentsAt } from "../storage.js";
import { swapBytes } from "../structure/fields.js";
import type { Page } from "./page.js";
import { fillRows, segmentOpener } from "./segments.js";

/** Moves the next rows of a segment to their place in `band`. */
type Placer = (reader: ChunkReader, segment: Segment, rows: number) => Promise<void>;

/** For strips whose bytes are the band's own, give or take their order. */
function directPlacer(page: Page, band: Samples, restore?: RowsFilter): Placer {
  return async (reader, segment, rows) => {
    const bytes = new Uint8Array(band.buffer, 0, rows * segmentRowBytes(page));
    await fillRows(reader, bytes, segment);
    restore?.(bytes);
    if (page.order === "big") swapBytes(bytes, band.BYTES_PER_ELEMENT);
  };
}

function unpackingPlacer(page: Page, band: Samples, mostRows: number, restore?: RowsFilter): Placer {
  const unpack = rowUnpacker(page);
  const rowBytes = segmentRowBytes(page);
  const buffer = new Uint8Array(mostRows * rowBytes);
  const from = {
    samples: allocateSamples(sampleTypeOfStorage(page), segmentRowLength(page)),
    start: 0,
    step: interleaved(page),
  };
  const step = page.samplesPerPixel;
  return async (reader, segment, rows) => {
    const bytes = buffer.subarray(0, rows * rowBytes);
    await fillRows(reader, bytes, segment);
    restore?.(bytes);
    for (let y = 0; y < rows; y++) {
      unpack(bytes.subarray(y * rowBytes, (y + 1) * rowBytes), from.samples);
      const start = (y * page.width + segment.left) * step + segment.plane;
      copyChannels(from, { samples: band, start, step }, segment.columns, from.step);
    }
  };
}

/** The reader may change a band, which is refilled from nothing each time. */
export async function* storedBands(page: Page, context: Context): AsyncGenerator<Samples> {
  const opener = await segmentOpener(page, context);
  const type = sampleTypeOfStorage(page);
  const rowLength = page.width * page.samplesPerPixel;
  // Tiles are taken whole, one after another, so that few decoders are open however many tiles lie side by side.
  const stripRows = bandHeight({
    width: rowLength,
    height: page.height,
    layout: { model: "gray", sample: type, alpha: false },
  });
  const mostRows = Math.min(page.height, page.segment.height, page.tiled ? page.height : stripRows);
  const widest = Math.max(rowLength, segmentRowLength(page));
  checkRoom(mostRows * widest, type, context.limits);
  const band = allocateSamples(type, mostRows * rowLength);
  const isDirect = !page.tiled && !page.planar && type !== "f32" && page.bits === SAMPLE_BITS[type];
  const predictor = await leasePredictorKernel(page, context);
  const restore = predictor?.restore ?? restorerFor(page);
  const place = isDirect ? directPlacer(page, band, restore) : unpackingPlacer(page, band, mostRows, restore);
  const readers = new Map<Segment, ChunkReader>();

  async function fillBand(segments: readonly Segment[], rows: number, isLast: boolean): Promise<void> {
    for (const segment of segments) {
      const reader = readers.get(segment) ?? (await opener.open(segment));
      readers.set(segment, reader);
      await place(reader, segment, rows);
      if (!isLast) continue;
      readers.delete(segment);
      await reader.close();
      if (page.tiled) await context.pause();
    }
  }

  try {
    for (let top = 0; top < page.height; top += page.segment.height) {
      const segments = segmentsAt(page, top);
      for (let left = segments[0].rows; left > 0; left -= mostRows) {
        const rows = Math.min(left, mostRows);
        await fillBand(segments, rows, rows === left);
        yield band.subarray(0, rows * rowLength);
      }
    }
  } finally {
    for (const reader of readers.values()) await reader.close();
    opener.release();
    predictor?.release();
  }
}
