// Deflate on node:zlib. Large data goes to libuv's threads, so it overlaps whatever the caller does with the result.
import type { Writable } from "node:stream";
import { type Chunks, createDeflate, type DeflateEngine, type DeflateWrapper } from "@pixelwright/compress";
import { corrupt, messageOf, truncated } from "@pixelwright/core";

const zlib = process.getBuiltinModule("node:zlib");
const { constants } = zlib;

const STRATEGIES = {
  default: constants.Z_DEFAULT_STRATEGY,
  filtered: constants.Z_FILTERED,
  huffman: constants.Z_HUFFMAN_ONLY,
  rle: constants.Z_RLE,
};
const STREAMS = { zlib: zlib.createInflate, gzip: zlib.createGunzip, raw: zlib.createInflateRaw };
const AT_ONCE = { zlib: zlib.inflateSync, gzip: zlib.gunzipSync, raw: zlib.inflateRawSync };

/** Below these sizes, a trip to another thread costs about as much as the work. */
const SMALL_DEFLATE_BYTES = 16 * 1024;
const SMALL_INFLATE_BYTES = 256 * 1024;
/** Room for a block that does not shrink, so that a thread finishes it without coming back for more. */
const BLOCK_OVERHEAD_BYTES = 1024;
const OUTPUT_CHUNK_BYTES = 512 * 1024;
const MOST_CHUNKS_AHEAD = 4;

/** A plain view, because `slice` on a Buffer does not copy. */
const plain = (buffer: Buffer): Uint8Array => new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);

const deflateBlock: DeflateEngine["deflateBlock"] = async ({ bytes, history, last, level, strategy }) => {
  const options = {
    level,
    strategy: STRATEGIES[strategy],
    dictionary: history.length > 0 ? history : undefined,
    finishFlush: last ? constants.Z_FINISH : constants.Z_SYNC_FLUSH,
    chunkSize: bytes.length + BLOCK_OVERHEAD_BYTES,
  };
  if (bytes.length <= SMALL_DEFLATE_BYTES) return plain(zlib.deflateRawSync(bytes, options));
  return new Promise((resolve, reject) => {
    zlib.deflateRaw(bytes, options, (error, result) => (error ? reject(error) : resolve(plain(result))));
  });
};

function inflateAtOnce(bytes: Uint8Array, wrapper: DeflateWrapper, limit: number): Uint8Array | undefined {
  if (limit > SMALL_INFLATE_BYTES) return undefined;
  try {
    const chunkSize = Math.max(constants.Z_MIN_CHUNK, limit + 1);
    return plain(AT_ONCE[wrapper](bytes, { maxOutputLength: limit, chunkSize }));
  } catch {
    return undefined;
  }
}

/** The stream's own iterator is not used: it joins chunks by copying, and drops those that precede an error. */
async function* inflate(chunks: Chunks, wrapper: DeflateWrapper): AsyncGenerator<Uint8Array> {
  const stream = STREAMS[wrapper]({ chunkSize: OUTPUT_CHUNK_BYTES });
  const ready: Buffer[] = [];
  let outcome: { error?: unknown } | undefined;
  let wake = (): void => {};
  const finish = (error?: unknown): void => {
    outcome ??= { error };
    wake();
  };
  stream.on("data", (chunk: Buffer) => {
    if (ready.push(chunk) >= MOST_CHUNKS_AHEAD) stream.pause();
    wake();
  });
  stream.on("end", finish).on("error", (error) => finish(explain(error)));
  const feeding = feed(chunks, stream).catch(finish);
  try {
    while (ready.length > 0 || !outcome) {
      const chunk = ready.shift();
      stream.resume();
      if (chunk) yield plain(chunk);
      else await new Promise<void>((resolve) => (wake = resolve));
    }
    if (outcome.error) throw outcome.error;
  } finally {
    stream.destroy();
    await feeding;
  }
}

async function feed(chunks: Chunks, stream: Writable): Promise<void> {
  let proceed = (): void => {};
  // A stream that closes in the middle of a write never calls back.
  stream.on("close", () => proceed());
  for await (const chunk of chunks) {
    if (stream.destroyed) return;
    await new Promise<void>((resolve) => {
      proceed = resolve;
      stream.write(chunk, () => resolve());
    });
  }
  stream.end();
}

function explain(error: NodeJS.ErrnoException): Error {
  if (error.code === "Z_BUF_ERROR") return truncated("the compressed data is cut short");
  return corrupt(`the compressed data is damaged: ${messageOf(error)}`);
}

// zlib takes an empty buffer with no memory behind it as a request for the initial value.
const crc32 = (bytes: Uint8Array, previous = 0): number => (bytes.length > 0 ? zlib.crc32(bytes, previous) : previous);

/** Storing needs neither a window nor a hash table, so these are the smallest. */
const STORING = { level: 0, windowBits: 9, memLevel: 1 };
const ADLER = { modulus: 65_521, half: 65_536, bytes: 4 };

/** Node has no Adler-32 of its own, but a stored zlib stream ends with one, which is then joined to the sum so far. */
function adler32(bytes: Uint8Array, previous: number): number {
  const stored = zlib.deflateSync(bytes, { ...STORING, chunkSize: bytes.length + BLOCK_OVERHEAD_BYTES });
  const own = stored.readUInt32BE(stored.length - ADLER.bytes);
  // Both sums began at 1, which must count only once.
  const carried = (previous % ADLER.half) - 1 + ADLER.modulus;
  const low = ((own % ADLER.half) + carried) % ADLER.modulus;
  const highs = Math.floor(own / ADLER.half) + Math.floor(previous / ADLER.half);
  const high = (highs + bytes.length * carried) % ADLER.modulus;
  return high * ADLER.half + low;
}

export default createDeflate({ deflateBlock, inflate, inflateAtOnce, adler32, crc32 });
