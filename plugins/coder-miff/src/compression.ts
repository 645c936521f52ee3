import {
  bzip2Decoder,
  bzip2Encoder,
  type Chunks,
  Deflate,
  RunLengthDecoder,
  RunLengthEncoder,
  transformChunks,
} from "@pixelwright/compress";
import {
  type ByteSink,
  type ByteSource,
  ByteWriter,
  type Context,
  type Size,
  settings,
  truncated,
  unsupported,
} from "@pixelwright/core";
import type { Header } from "./header.js";
import { endOfPieces, readPieces, writePieces } from "./pieces.js";

export type Compression = "None" | "RLE" | "Zip" | "BZip";

/** How a frame's pixels are stored. */
export interface Storage extends Size {
  readonly compression: Compression;
  readonly pixelBytes: number;
}

const COMPRESSIONS = new Map<string, Compression>([
  ["", "None"],
  ["none", "None"],
  ["undefined", "None"],
  ["rle", "RLE"],
  ["runlengthencoded", "RLE"],
  ["zip", "Zip"],
  ["bzip", "BZip"],
]);
const DEFAULT_QUALITY = 75;
const QUALITY_PER_LEVEL = 10;
const HIGHEST_LEVEL = 9;

export function compressionIn(header: Header): Compression {
  const compression = COMPRESSIONS.get(header.word("compression"));
  if (!compression) throw unsupported(`cannot read MIFF with ${header.text("compression")} compression`);
  if (compression.endsWith("Zip") && header.text("version") === undefined) {
    throw unsupported(`cannot read ${compression} compression in MIFF older than version 1.0`);
  }
  return compression;
}

/** The compression that is asked for, or else the one that the image came with, if MIFF has it. */
export function compressionFor(inherited: string | undefined, context: Context): Compression {
  const asked = context.setting(settings.compress);
  const compression = COMPRESSIONS.get((asked ?? inherited ?? "").toLowerCase());
  if (compression || !asked) return compression ?? "None";
  context.warn(`MIFF has no ${asked} compression, so Zip is used`);
  return "Zip";
}

export async function* decompressed(
  source: ByteSource,
  offset: number,
  storage: Storage,
  context: Context,
): AsyncGenerator<Uint8Array> {
  const { compression, pixelBytes, width, height } = storage;
  if (compression === "RLE") {
    yield* transformChunks(new RunLengthDecoder({ unit: pixelBytes }), source.chunks(offset));
  } else if (compression === "BZip") {
    yield* transformChunks(await bzip2Decoder(), readPieces(source, offset));
  } else {
    // ImageMagick never finishes its stream, so inflating stops at the last pixel.
    const options = { limit: width * height * pixelBytes, excess: "ignore" } as const;
    yield* (await context.use(Deflate)).inflateStream(readPieces(source, offset), options);
  }
}

export async function endOfPixels(source: ByteSource, offset: number, storage: Storage): Promise<number> {
  const { compression, pixelBytes, width, height } = storage;
  if (compression === "None") return offset + width * height * pixelBytes;
  if (compression !== "RLE") return endOfPieces(source, offset);
  let left = width * height;
  let chunkStart = offset;
  let countAt = offset + pixelBytes;
  for await (const chunk of source.chunks(offset)) {
    for (; countAt < chunkStart + chunk.length; countAt += pixelBytes + 1) {
      left -= chunk[countAt - chunkStart] + 1;
      if (left <= 0) return countAt + 1;
    }
    chunkStart += chunk.length;
  }
  throw truncated(`the image is cut short: expected ${left} more pixels`);
}

/** Each chunk of `rows` is a whole number of rows. */
export async function writePixels(rows: Chunks, sink: ByteSink, storage: Storage, context: Context): Promise<void> {
  const rowBytes = storage.width * storage.pixelBytes;
  const quality = context.setting(settings.quality) ?? DEFAULT_QUALITY;
  const level = Math.min(HIGHEST_LEVEL, Math.floor(quality / QUALITY_PER_LEVEL));
  if (storage.compression === "Zip") {
    await writePieces((await context.use(Deflate)).deflateStream(rows, { level }), rowBytes, sink);
  } else if (storage.compression === "BZip") {
    await writePieces(transformChunks(await bzip2Encoder(Math.max(1, level)), rows), rowBytes, sink);
  } else {
    const encoder = new RunLengthEncoder({ unit: storage.pixelBytes });
    for await (const bytes of rows) {
      await sink.write(storage.compression === "RLE" ? runsOf(bytes, rowBytes, encoder) : bytes);
    }
  }
}

/** GraphicsMagick does not carry a run from one row into the next. */
function runsOf(rows: Uint8Array, rowBytes: number, encoder: RunLengthEncoder): Uint8Array {
  const output = new ByteWriter();
  for (let at = 0; at < rows.length; at += rowBytes) {
    for (const piece of encoder.push(rows.subarray(at, at + rowBytes))) output.bytes(piece);
    for (const piece of encoder.finish()) output.bytes(piece);
  }
  return output.toBytes();
}
