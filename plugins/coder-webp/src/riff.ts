// The container of RFC 9649, section 2. A chunk is a type, a little-endian length, data, and padding to an even length.
import { ByteReader, type ByteSource, ByteWriter, concatBytes, corrupt } from "@pixelwright/core";

export interface Chunk {
  readonly type: string;
  /** Where its data starts. */
  readonly offset: number;
  readonly length: number;
}

export const TYPE_BYTES = 4;
export const CHUNK_HEADER_BYTES = 8;
export const FILE_HEADER_BYTES = CHUNK_HEADER_BYTES + TYPE_BYTES;

/** In the VP8X chunk. */
export const FEATURE = { animation: 0x02, xmp: 0x04, exif: 0x08, alpha: 0x10, icc: 0x20 };
export const PROFILE_CHUNKS = { icc: "ICCP", exif: "EXIF", xmp: "XMP " };
/** In an ANMF chunk. */
export const FRAME_FLAG = { clears: 0x01, replaces: 0x02 };
/** A frame's offset is stored in units of this many pixels. */
export const OFFSET_UNIT = 2;
export const MILLISECONDS_PER_TICK = 10;

const WORD_VALUES = 2 ** 16;

export const readU24 = (reader: ByteReader): number => reader.u16() + reader.u8() * WORD_VALUES;

export function u24s(...values: readonly number[]): Uint8Array {
  const writer = new ByteWriter("little");
  for (const value of values) writer.u16(value).u8(value / WORD_VALUES);
  return writer.toBytes();
}

/** The chunks from `start` to `end`, without their data. Tolerated: no padding after the last, and stray bytes too few for a chunk. */
export async function listChunks(source: ByteSource, start: number, end: number): Promise<Chunk[]> {
  const chunks: Chunk[] = [];
  for (let at = start; at + CHUNK_HEADER_BYTES <= end; ) {
    const header = new ByteReader(await source.read(at, CHUNK_HEADER_BYTES), "little");
    const chunk = { type: header.latin1(TYPE_BYTES), offset: at + CHUNK_HEADER_BYTES, length: header.u32() };
    if (chunk.offset + chunk.length > end) {
      throw corrupt(`expected the chunk at byte ${at} to end by byte ${end}, found a length of ${chunk.length}`);
    }
    chunks.push(chunk);
    at = chunk.offset + chunk.length + (chunk.length % 2);
  }
  return chunks;
}

/** A chunk whose data is all of `parts`, one after another. */
export function makeChunk(type: string, ...parts: readonly Uint8Array[]): Uint8Array {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const header = new ByteWriter("little").latin1(type).u32(length).toBytes();
  return concatBytes([header, ...parts, new Uint8Array(length % 2)]);
}
