// Damage behind a checksum only ever tests the checksum, unless that is made right again.
import { crc32, deflateSync, type Inflate, inflateSync } from "node:zlib";
import { ByteWriter } from "@pixelwright/core";
import { type Below, oneOf } from "../random.js";
import { damage } from "./damages.js";
import { LONG_BYTES, splice } from "./fields.js";

const SIGNATURE_BYTES = 8;
/** The length, type and CRC around a chunk's data. */
const FRAME_BYTES = 12;
/** Deflate with the usual window. With the byte after it, it makes a multiple of 31. */
const ZLIB_METHOD = 0x78;
const ZLIB_CHECK_DIVISOR = 31;
const MOST_INFLATED = 2 ** 20;

/** The type and data of each chunk, if the file is made wholly of chunks as PNG, MNG and JNG are. */
function chunksOf(file: Buffer): Buffer[] | undefined {
  if (!/^.[PMJ]NG/s.test(file.toString("latin1", 0, SIGNATURE_BYTES))) return undefined;
  const chunks: Buffer[] = [];
  let at = SIGNATURE_BYTES;
  while (at + FRAME_BYTES <= file.length) {
    const end = at + FRAME_BYTES + file.readUInt32BE(at);
    chunks.push(file.subarray(at + LONG_BYTES, end - LONG_BYTES));
    at = end;
  }
  return at === file.length && chunks.length > 0 ? chunks : undefined;
}

function fileOf(original: Buffer, chunks: readonly Buffer[]): Buffer {
  const file = new ByteWriter().bytes(original.subarray(0, SIGNATURE_BYTES));
  for (const chunk of chunks) {
    file.u32(Math.max(0, chunk.length - LONG_BYTES));
    file.bytes(chunk).u32(crc32(chunk));
  }
  return Buffer.from(file.toBytes());
}

export function withRightCrcs(file: Buffer): Buffer {
  const chunks = chunksOf(file);
  return chunks ? fileOf(file, chunks) : file;
}

function* zlibStreams(bytes: Buffer): Generator<{ at: number; length: number; content: Buffer }> {
  for (let at = bytes.indexOf(ZLIB_METHOD); at >= 0 && at + 1 < bytes.length; at = bytes.indexOf(ZLIB_METHOD, at + 1)) {
    if (bytes.readUInt16BE(at) % ZLIB_CHECK_DIVISOR !== 0) continue;
    try {
      const inflated: unknown = inflateSync(bytes.subarray(at), { info: true, maxOutputLength: MOST_INFLATED });
      const { buffer, engine } = inflated as { buffer: Buffer; engine: Inflate };
      yield { at, length: engine.bytesWritten, content: buffer };
    } catch {
      // The two bytes only looked like the start of a stream.
    }
  }
}

/** Damages what a zlib stream holds. A stream that shrinks is padded, so that what follows keeps its place. */
function damageInflated(bytes: Buffer, below: Below): Buffer | undefined {
  const stream = oneOf([...zlibStreams(bytes)], below);
  if (!stream) return undefined;
  const packed = deflateSync(damage(stream.content, below));
  return splice(bytes, stream.at, stream.length, Buffer.concat([packed], Math.max(packed.length, stream.length)));
}

/** One fault that the file's checksums do not betray, or undefined if it has none. */
export function damageBehindChecksums(file: Buffer, below: Below): Buffer | undefined {
  const chunks = chunksOf(file);
  if (!chunks) return below(2) ? damageInflated(file, below) : undefined;
  const index = below(chunks.length);
  const chunk = chunks[index];
  const type = chunk.subarray(0, LONG_BYTES);
  const damagedData = (): Buffer => Buffer.concat([type, damage(chunk.subarray(LONG_BYTES), below)]);
  const replacements: (() => Buffer[])[] = [
    () => [damagedData()],
    () => [damageInflated(chunk, below) ?? damagedData()],
    () => (below(2) ? [] : [oneOf(chunks, below), chunk]),
  ];
  chunks.splice(index, 1, ...oneOf(replacements, below)());
  return fileOf(file, chunks);
}
