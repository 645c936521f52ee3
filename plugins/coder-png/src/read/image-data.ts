// The compressed stream that a picture's chunks hold between them.
import { ChunkReader, Deflate } from "@pixelwright/compress";
import { type Context, concatBytes } from "@pixelwright/core";
import { rowBytesOf } from "../header.js";
import { passesOf } from "../passes.js";
import { FIELD_BYTES, readChunk, verifyChunk } from "./chunks.js";
import type { Picture } from "./read.js";

/** Chunks are often small, and each hand-over to the inflater may cross threads. */
const BATCH_BYTES = 2 ** 20;
const LONGEST_CHUNK_HELD = 4 * 2 ** 20;
const ZLIB_HEADER_BYTES = 2;

/**
 * The filtered rows of every pass. The zlib header and checksum are skipped, because each chunk's CRC already guards
 * the data. That tolerates what libpng does: a window declared too small, a wrong checksum, and data past the last row.
 */
export async function openImageData(picture: Picture, context: Context): Promise<ChunkReader> {
  const { header } = picture;
  const deflate = await context.use(Deflate);
  const limit = passesOf(header).reduce((sum, pass) => sum + pass.height * (1 + rowBytesOf(header, pass.width)), 0);
  const stream = batched(verifiedData(picture, deflate), picture.isApple ? 0 : ZLIB_HEADER_BYTES);
  return new ChunkReader(deflate.inflateStream(oneAhead(stream), { wrapper: "raw", limit, excess: "ignore" }));
}

async function* verifiedData({ source, data }: Picture, { crc32 }: Deflate): AsyncGenerator<Uint8Array> {
  for (const chunk of data) {
    const sequenceBytes = chunk.type === "fdAT" ? FIELD_BYTES : 0;
    if (chunk.length <= LONGEST_CHUNK_HELD) {
      yield (await readChunk(source, chunk, crc32)).subarray(sequenceBytes);
    } else {
      await verifyChunk(source, chunk, crc32);
      yield* source.chunks(chunk.offset + sequenceBytes, chunk.length - sequenceBytes);
    }
  }
}

async function* batched(parts: AsyncIterable<Uint8Array>, headerBytes: number): AsyncGenerator<Uint8Array> {
  const batch: Uint8Array[] = [];
  let length = 0;
  let skipped = headerBytes;
  for await (const part of parts) {
    batch.push(part);
    length += part.length;
    if (length < BATCH_BYTES) continue;
    yield concatBytes(batch.splice(0)).subarray(skipped);
    length = 0;
    skipped = 0;
  }
  yield concatBytes(batch).subarray(skipped);
}

/** Makes each batch while the one before is being inflated, so that the inflater's thread never waits for a CRC. */
async function* oneAhead(batches: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    for (let next = await batches.next(); !next.done; ) {
      const following = batches.next();
      // A failure is reported when its turn comes, and must not count as unhandled until then.
      following.catch(() => {});
      yield next.value;
      next = await following;
    }
  } finally {
    await batches.return(undefined);
  }
}
