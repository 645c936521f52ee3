import {
  bzip2Decoder,
  bzip2Encoder,
  type Codec,
  transformChunks,
  UnixCompressDecoder,
  UnixCompressEncoder,
} from "@pixelwright/compress";
import {
  type ByteSource,
  ByteWriter,
  blame,
  hasSignature,
  type NewFile,
  type OpenFile,
  PixelwrightError,
  suffixOf,
} from "@pixelwright/core";
import type { Session } from "../session.js";
import { gather } from "./gather.js";

interface Compressor {
  readonly signature: string;
  expand(chunks: AsyncIterable<Uint8Array>): Promise<AsyncIterable<Uint8Array>>;
  encoder(): Promise<Codec>;
}

const LONGEST_SIGNATURE = 3;
const MEBIBYTE = 2 ** 20;
const PIECE_BYTES = 16 * 1024;
const MEMBER_BYTES = 16 * MEBIBYTE;
/** A file that expands beyond both of these is taken for a bomb, long before it would reach the Memory limit. */
const PLAUSIBLE = { bytes: 128 * MEBIBYTE, ratio: 500 };

const COMPRESSORS: Readonly<Record<string, Compressor>> = {
  gz: {
    signature: "\x1f\x8b",
    expand: async (chunks) => {
      const gunzip = process.getBuiltinModule("node:zlib").createGunzip({ chunkSize: MEBIBYTE });
      // A failure on either side destroys the stream, and so reaches its reader.
      return process.getBuiltinModule("node:stream").pipeline(chunks, gunzip, () => {});
    },
    encoder: async () => gzipEncoder(),
  },
  bz2: {
    signature: "BZh",
    expand: async (chunks) => transformChunks(await bzip2Decoder(), chunks),
    encoder: () => bzip2Encoder(),
  },
  z: {
    signature: "\x1f\x9d",
    expand: async (chunks) => transformChunks(new UnixCompressDecoder(), chunks),
    encoder: async () => new UnixCompressEncoder(),
  },
};

/** The ratio is of what has been read so far, so that the length of a bomb does not put off its refusal. */
async function* refusingBombs(source: ByteSource, compressor: Compressor): AsyncGenerator<Uint8Array> {
  let [packed, expanded] = [0, 0];
  async function* pieces(): AsyncGenerator<Uint8Array> {
    while (packed < source.size) {
      const piece = await source.peek(packed, PIECE_BYTES);
      packed += piece.length;
      yield piece;
    }
  }
  for await (const chunk of await compressor.expand(pieces())) {
    expanded += chunk.length;
    if (expanded > Math.max(PLAUSIBLE.bytes, packed * PLAUSIBLE.ratio)) {
      const wayOut = "if that is right, allow its size with -limit Read";
      throw new PixelwrightError("limit", `it expands more than ${PLAUSIBLE.ratio} times; ${wayOut}`);
    }
    yield chunk;
  }
}

/** Content decides here too: a browser often expands a download and leaves its suffix. */
export async function expand(file: OpenFile, session: Session): Promise<OpenFile> {
  const { source } = file;
  const head = await source.peek(0, LONGEST_SIGNATURE);
  const compressor = Object.values(COMPRESSORS).find(({ signature }) => hasSignature(head, signature));
  if (!compressor) return file;
  try {
    const isBounded = Number.isFinite(session.engine.limits.values.read);
    const chunks = isBounded ? await compressor.expand(source.chunks()) : refusingBombs(source, compressor);
    return await gather(source.name, chunks, session);
  } catch (error) {
    throw blame(source.name, error, "corrupt");
  } finally {
    file.close();
  }
}

export async function compressing(file: NewFile): Promise<NewFile> {
  const encoder = await COMPRESSORS[suffixOf(file.name).toLowerCase()].encoder();
  const writeAll = async (pieces: Iterable<Uint8Array>): Promise<void> => {
    for (const piece of pieces) await file.write(piece);
  };
  return {
    name: file.name,
    write: (bytes) => writeAll(encoder.push(bytes)),
    async commit() {
      await writeAll(encoder.finish());
      await file.commit();
    },
    discard: () => file.discard(),
  };
}

/** Each batch becomes a member of its own, which every gzip reader joins (RFC 1952, section 2.2). */
function gzipEncoder(): Codec {
  const pending = new ByteWriter();
  function* flush(): Generator<Uint8Array> {
    yield process.getBuiltinModule("node:zlib").gzipSync(pending.toBytes());
    pending.clear();
  }
  return { push: (input) => (pending.bytes(input).length >= MEMBER_BYTES ? flush() : []), finish: flush };
}
