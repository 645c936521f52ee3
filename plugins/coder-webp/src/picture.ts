// One coded picture: a VP8L chunk, or a VP8 chunk with perhaps an ALPH chunk before it.
import { ByteReader, type ByteSource, corrupt, type Size } from "@pixelwright/core";
import { CHUNK_HEADER_BYTES, type Chunk, readU24 } from "./riff.js";

export interface Picture extends Size {
  readonly alpha: boolean;
  /** Its chunks, headers included, which is a form that libwebp decodes. */
  readonly coded: ByteSource;
}

const LONGEST_HEADER = 10;
const SIDE_BITS = 14;
const SIDE_MASK = 2 ** SIDE_BITS - 1;
const LOSSY_START_CODE = "\x9d\x01\x2a";
const LOSSLESS = { signature: 0x2f, alphaBit: 1 << (2 * SIDE_BITS) };

export const LONGEST_SIDE = SIDE_MASK;

export async function findPicture(source: ByteSource, chunks: readonly Chunk[]): Promise<Picture> {
  const main = chunks.find(({ type }) => type === "VP8 " || type === "VP8L");
  if (!main) throw corrupt("expected a VP8 or VP8L chunk, found none");
  const lossless = main.type === "VP8L";
  const alpha = lossless ? undefined : chunks.find(({ type, offset }) => type === "ALPH" && offset < main.offset);
  const header = new ByteReader(await source.read(main.offset, Math.min(main.length, LONGEST_HEADER)), "little");
  const start = (alpha ?? main).offset - CHUNK_HEADER_BYTES;
  const coded = source.slice(start, main.offset + main.length - start);
  return { alpha: alpha !== undefined, ...(lossless ? losslessHeader : lossyHeader)(header), coded };
}

/** RFC 6386, section 9.1. */
function lossyHeader(header: ByteReader): Size {
  const isKeyFrame = readU24(header) % 2 === 0;
  if (!isKeyFrame || header.latin1(LOSSY_START_CODE.length) !== LOSSY_START_CODE) {
    throw corrupt("expected a VP8 key frame");
  }
  return { width: header.u16() & SIDE_MASK, height: header.u16() & SIDE_MASK };
}

/** RFC 9649, section 3.2. */
function losslessHeader(header: ByteReader): Size & { alpha: boolean } {
  if (header.u8() !== LOSSLESS.signature) throw corrupt("expected the signature of lossless data");
  const bits = header.u32();
  return {
    width: 1 + (bits & SIDE_MASK),
    height: 1 + ((bits >>> SIDE_BITS) & SIDE_MASK),
    alpha: (bits & LOSSLESS.alphaBit) !== 0,
  };
}
