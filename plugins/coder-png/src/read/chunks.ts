// The chunk layout (section 5.3): a length, a four-letter type, data, and a CRC of the type and the data.
import { crc32 } from "@pixelwright/compress";
import {
  ByteReader,
  type ByteSource,
  type Context,
  corrupt,
  decodeLatin1,
  hasSignature,
  type PixelwrightError,
} from "@pixelwright/core";
import { SIGNATURE } from "../signature.js";

export interface Chunk {
  readonly type: string;
  /** Where its data starts in the file. */
  readonly offset: number;
  readonly length: number;
}

export const FIELD_BYTES = 4;
const LEAD_BYTES = 2 * FIELD_BYTES;

/** A decoder cannot do without a chunk whose type starts with a capital. */
export const isCritical = ({ type }: Chunk): boolean => /^[A-Z]/.test(type);

/** Lists the chunks before IEND without reading their data. Whatever follows IEND is no part of the image. */
export async function listChunks(source: ByteSource, context: Context): Promise<Chunk[]> {
  if (!hasSignature(await source.read(0, SIGNATURE.length), SIGNATURE)) throw corrupt("expected a PNG signature");
  const chunks: Chunk[] = [];
  let pastImageData = false;
  for (let at = SIGNATURE.length; ; ) {
    const lead = await source.peek(at, LEAD_BYTES);
    const type = decodeLatin1(lead.subarray(FIELD_BYTES));
    if (type === "IEND") return chunks;
    const hasType = /^[A-Za-z]{4}$/.test(type);
    // Tolerated: some writers leave IEND out or garble it. Image data that is missing is still found out.
    if (!hasType && pastImageData) {
      context.warn(`${source.name}: the file has no IEND chunk`);
      return chunks;
    }
    source.expect(at, LEAD_BYTES);
    if (!hasType) throw corrupt(`expected a chunk type at byte ${at + FIELD_BYTES}, found ${JSON.stringify(type)}`);
    const chunk = { type, offset: at + LEAD_BYTES, length: new ByteReader(lead).u32() };
    source.expect(chunk.offset, chunk.length + FIELD_BYTES);
    chunks.push(chunk);
    pastImageData ||= type === "IDAT";
    at = chunk.offset + chunk.length + FIELD_BYTES;
  }
}

/** A chunk's data, once it has passed its CRC. */
export async function readChunk(source: ByteSource, chunk: Chunk, sum: typeof crc32 = crc32): Promise<Uint8Array> {
  const reader = new ByteReader(await source.read(chunk.offset - FIELD_BYTES, chunk.length + 2 * FIELD_BYTES));
  const covered = reader.bytes(FIELD_BYTES + chunk.length);
  if (sum(covered) !== reader.u32()) throw damaged(chunk);
  return covered.subarray(FIELD_BYTES);
}

/** Checks the CRC of a chunk that is too long to hold in memory. */
export async function verifyChunk(source: ByteSource, chunk: Chunk, sum: typeof crc32): Promise<void> {
  let found = 0;
  for await (const part of source.chunks(chunk.offset - FIELD_BYTES, FIELD_BYTES + chunk.length))
    found = sum(part, found);
  if (found !== new ByteReader(await source.read(chunk.offset + chunk.length, FIELD_BYTES)).u32()) throw damaged(chunk);
}

function damaged({ type, offset }: Chunk): PixelwrightError {
  return corrupt(`the ${type} chunk at byte ${offset - LEAD_BYTES} fails its CRC`);
}
