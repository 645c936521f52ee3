// Cuts an image into strips or tiles, and compresses them.
import { leaseLzwKernel, reverseBits } from "@pixelwright/compress";
import { allocateSamples, type Context, colorChannelCount, type Samples } from "@pixelwright/core";
import { multiplyByAlpha } from "@pixelwright/pixels";
import { copyChannels, invertColors } from "../channels.js";
import { predictorFor } from "../predictor.js";
import { leasePredictorKernel } from "../predictor-kernel.js";
import { rowPacker } from "../samples.js";
import { checkRoom, interleaved, type Segment, segmentRowBytes, segmentRowLength, segmentsAt } from "../storage.js";
import { COMPRESSION, PHOTOMETRIC } from "../structure/tags.js";
import { compressorFor } from "./compression.js";
import type { Plan } from "./plan.js";

/** A host with threads compresses this many segments side by side. */
const MOST_UNDER_WAY = 4;

const storedRows = (plan: Plan, segment: Segment): number => (plan.tiled ? plan.segment.height : segment.rows);

export const uncompressedLength = (plan: Plan, segment: Segment): number =>
  storedRows(plan, segment) * segmentRowBytes(plan);

/** Every segment, in the order in which they are made. */
export function allSegments(plan: Plan): Segment[] {
  const tops = Array.from(
    { length: Math.ceil(plan.height / plan.segment.height) },
    (_, at) => at * plan.segment.height,
  );
  return tops.flatMap((top) => segmentsAt(plan, top));
}

/** The image's rows, a segment's height at a time, in memory that the reader may change. */
async function* slabsOf({ image, segment }: Plan, context: Context): AsyncGenerator<Samples> {
  const { sample } = image.layout;
  const length = Math.min(image.height, segment.height) * image.rowLength;
  checkRoom(length, sample, context.limits);
  const slab = allocateSamples(sample, length);
  let filled = 0;
  for await (const band of image.bands()) {
    for (let at = 0; at < band.length; ) {
      const part = band.subarray(at, at + length - filled);
      slab.set(part, filled);
      at += part.length;
      filled = (filled + part.length) % length;
      if (filled === 0) yield slab;
    }
  }
  if (filled > 0) yield slab.subarray(0, filled);
}

/** Padding repeats the last row and column, which costs little to compress and keeps JPEG from ringing at the edge. */
function segmentPacker(plan: Plan): (slab: Samples, segment: Segment) => Uint8Array {
  const { channels, layout, rowLength } = plan.image;
  const pack = rowPacker(plan);
  const rowBytes = segmentRowBytes(plan);
  const step = interleaved(plan);
  const row = allocateSamples(layout.sample, segmentRowLength(plan));
  const isWholeRow = !plan.tiled && step === channels;

  function rowOf(slab: Samples, { left, plane, columns }: Segment, y: number): Samples {
    if (isWholeRow && plane === 0) return slab.subarray(y * rowLength, (y + 1) * rowLength);
    if (plane >= channels) return row.fill(0);
    const from = { samples: slab, start: y * rowLength + left * channels + plane, step: channels };
    copyChannels(from, { samples: row, start: 0, step }, columns, Math.min(step, channels));
    for (let at = columns * step; at < row.length; at++) row[at] = row[at - step];
    return row;
  }

  return (slab, segment) => {
    const bytes = new Uint8Array(uncompressedLength(plan, segment));
    for (let y = 0; y < storedRows(plan, segment); y++) {
      pack(rowOf(slab, segment, Math.min(y, segment.rows - 1)), bytes.subarray(y * rowBytes, (y + 1) * rowBytes));
    }
    return bytes;
  };
}

async function* uncompressedSegments(plan: Plan, context: Context): AsyncGenerator<Uint8Array> {
  const shape = { colors: colorChannelCount(plan.image.layout), channels: plan.image.channels };
  const pack = segmentPacker(plan);
  let top = 0;
  for await (const slab of slabsOf(plan, context)) {
    if (plan.alpha === "associated") multiplyByAlpha(slab, shape.channels, shape.colors);
    if (plan.photometric === PHOTOMETRIC.whiteIsZero) invertColors(slab, shape);
    for (const segment of segmentsAt(plan, top)) yield pack(slab, segment);
    top += plan.segment.height;
  }
}

async function* encodedBy(
  encode: (rows: Uint8Array) => Promise<Uint8Array>,
  plan: Plan,
  context: Context,
): AsyncGenerator<Uint8Array> {
  const underWay: Promise<Uint8Array>[] = [];
  for await (const rows of uncompressedSegments(plan, context)) {
    const encoding = encode(rows);
    // A failure is reported when the segment's turn comes, and must not count as unhandled until then.
    encoding.catch(() => {});
    underWay.push(encoding);
    yield* underWay.splice(0, underWay.length - MOST_UNDER_WAY);
    await context.pause();
  }
  yield* underWay;
}

/** The bytes of each of `allSegments`, which are the caller's to keep. */
export async function* encodedSegments(plan: Plan, context: Context): AsyncGenerator<Uint8Array> {
  const predictor = await leasePredictorKernel(plan, context);
  const lzwKernel = plan.compression === COMPRESSION.lzw ? await leaseLzwKernel(context) : undefined;
  try {
    const predict = predictor?.predict ?? predictorFor(plan);
    const compress = await compressorFor(plan, lzwKernel, context);
    const encode = async (rows: Uint8Array): Promise<Uint8Array> => {
      predict?.(rows);
      const bytes = await compress(rows);
      return plan.lowBitFirst ? reverseBits(bytes) : bytes;
    };
    yield* encodedBy(encode, plan, context);
  } finally {
    predictor?.release();
    lzwKernel?.release();
  }
}
