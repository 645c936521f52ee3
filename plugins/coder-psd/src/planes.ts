// "Channel image data" and "Image Data Section": each channel is a plane, and a run of planes shares a compression.
import { ChunkReader, Deflate, PackBitsDecoder, transformInto } from "@pixelwright/compress";
import { ByteReader, type ByteSource, type Context, corrupt, Image, type Size } from "@pixelwright/core";
import { bandsOfStream, packedLength, sampleTypeFor } from "@pixelwright/pixels";
import { COMPRESSION, COMPRESSION_BYTES, type Header, isFloat } from "./header.js";

/** A compression code, and then `count` planes. */
export interface PlaneRun extends Size {
  readonly source: ByteSource;
  readonly count: number;
  readonly header: Header;
}

interface Plane extends PlaneRun {
  readonly index: number;
  readonly rowBytes: number;
}

export async function compressionOf(source: ByteSource): Promise<number> {
  return new ByteReader(await source.read(0, COMPRESSION_BYTES)).u16();
}

/** One plane of a run as a grey image. Inks and bitmaps are stored `inverted`. */
export function planeImage(run: PlaneRun, index: number, inverted: boolean, context: Context): Image {
  const { width, height, header } = run;
  const packing = { bits: header.bits, float: isFloat(header) };
  const shape = { width, height, layout: { model: "gray", sample: sampleTypeFor(packing), alpha: false } } as const;
  const plane = { ...run, index, rowBytes: packedLength(width, header.bits) };
  const bands = bandsOfStream(() => planeBytes(plane, context), shape, { ...packing, inverted });
  return new Image({ ...shape, depth: header.bits, bands });
}

async function* planeBytes(plane: Plane, context: Context): AsyncGenerator<Uint8Array> {
  const { source, index, height, rowBytes } = plane;
  const compression = await compressionOf(source);
  const length = height * rowBytes;
  if (compression === COMPRESSION.raw) yield* source.chunks(COMPRESSION_BYTES + index * length, length);
  else if (compression === COMPRESSION.runLength) yield* runLengthRows(plane);
  else if (compression === COMPRESSION.zip) yield* inflatedRows(plane, context);
  else if (compression === COMPRESSION.predictedZip) {
    for await (const row of inflatedRows(plane, context)) yield withoutPrediction(row, plane.header);
  } else throw corrupt(`expected a compression from 0 to 3, found ${compression}`);
}

/** A table has the length of every row of every plane, and then come the rows in PackBits. */
async function* runLengthRows({ source, header, count, index, height, rowBytes }: Plane): AsyncGenerator<Uint8Array> {
  const entryBytes = header.large ? Uint32Array.BYTES_PER_ELEMENT : Uint16Array.BYTES_PER_ELEMENT;
  const table = new ByteReader(await source.read(COMPRESSION_BYTES, count * height * entryBytes));
  const nextLength = (): number => (header.large ? table.u32() : table.u16());
  let offset = COMPRESSION_BYTES + table.remaining;
  for (let skipped = 0; skipped < index * height; skipped++) offset += nextLength();
  // A slice has a read-ahead block of its own, for which the planes then do not compete.
  const own = source.slice(0);
  const decoder = new PackBitsDecoder();
  const row = new Uint8Array(rowBytes);
  for (let y = 0; y < height; y++) {
    const length = nextLength();
    const found = transformInto(decoder, await own.read(offset, length), row);
    if (found < rowBytes) throw corrupt(`expected ${rowBytes} bytes in row ${y}, found ${found}`);
    offset += length;
    yield row;
  }
}

async function* inflatedRows({ source, index, height, rowBytes }: Plane, context: Context): AsyncGenerator<Uint8Array> {
  const deflate = await context.use(Deflate);
  const rows = (index + 1) * height;
  const stream = deflate.inflateStream(source.chunks(COMPRESSION_BYTES), { limit: rows * rowBytes, excess: "ignore" });
  const reader = new ChunkReader(stream);
  try {
    for (let y = 0; y < rows; y++) {
      const row = await reader.take(rowBytes);
      if (y >= index * height) yield row;
    }
  } finally {
    await reader.close();
  }
}

/** Samples are differences from the one on their left. Floats are first split into rows of their four bytes. */
function withoutPrediction(row: Uint8Array, header: Header): Uint8Array {
  const size = packedLength(1, header.bits);
  if (size === Uint16Array.BYTES_PER_ELEMENT) {
    const view = new DataView(row.buffer, row.byteOffset, row.length);
    for (let at = size; at < row.length; at += size) view.setUint16(at, view.getUint16(at) + view.getUint16(at - size));
    return row;
  }
  for (let at = 1; at < row.length; at++) row[at] += row[at - 1];
  if (!isFloat(header)) return row;
  const width = row.length / size;
  return row.map((_, at) => row[(at % size) * width + Math.floor(at / size)]);
}
