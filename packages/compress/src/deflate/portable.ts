// Deflate in plain JavaScript, on fflate, for hosts that have none of their own.
import { concatBytes, corrupt, messageOf, truncated } from "@pixelwright/core";
import { Deflate, type DeflateOptions, Inflate } from "fflate";
import { BYTE_BITS } from "../bits.js";
import { crc32 } from "../checksums.js";
import { ChunkReader, type Chunks } from "../chunk-reader.js";
import type { DeflateBlock, DeflateEngine, DeflateWrapper } from "./service.js";
import { skipHeader, startsGzipMember, Trailer } from "./wrappers.js";

/** Deflate expands at most about a thousandfold, so this bounds what one step can produce. */
const STEP_BYTES = 8 * 1024;
const BLOCK_HEADER_BITS = 3;
/** A table of 2^16 entries, which suits a block and its history. */
const HASH_MEMORY_LEVEL = 4;
/** The length of an empty stored block, and its complement. */
const EMPTY_STORED_BLOCK = [0, 0, 0xff, 0xff];

// fflate neither checks trailers nor says where a stream ends, so its state is read. Its version is pinned for that.
interface InflateState {
  /** `f` is set in the final block, `l` while inside a block, and `p` counts the bits used of the pending bytes. */
  readonly s: { readonly f?: number; readonly l?: unknown; readonly p: number };
  readonly p: Uint8Array;
}
interface DeflateState {
  /** The data. */
  b: Uint8Array;
  /**
   * Where to start indexing it (`i`) and coding it (`w`), and its end (`z`). `r` is set to the bits not yet written,
   * above their count in the lowest three.
   */
  s: { readonly i: number; readonly w: number; readonly z: number; readonly l: 0; readonly r?: number };
}

/**
 * Two faults of fflate's are avoided. Its own buffer starts with 32 KB of zeros, to which matches refer though no reader
 * has them, so it is given ours. And its last stored block can be followed by another, so it is never told of the end.
 */
async function deflateBlock({ bytes, history, last, level }: DeflateBlock): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  const options = { level: level as DeflateOptions["level"], mem: HASH_MEMORY_LEVEL } as const;
  const deflater = new Deflate(options, (part) => parts.push(part));
  const state = deflater as unknown as DeflateState;
  state.b = concatBytes([history, bytes]);
  state.s = { i: 0, w: history.length, z: state.b.length, l: 0 };
  deflater.flush();
  return concatBytes([...parts, closingBlock(state.s.r ?? 0, last)]);
}

/** The bits left over, and an empty stored block, which ends on a byte boundary. */
function closingBlock(pending: number, last: boolean): Uint8Array {
  const count = pending % BYTE_BITS;
  const bits = (Math.floor(pending / BYTE_BITS) % 2 ** count) | (Number(last) << count);
  const header = count + BLOCK_HEADER_BITS > BYTE_BITS ? [bits, 0] : [bits];
  return Uint8Array.from([...header, ...EMPTY_STORED_BLOCK]);
}

async function* inflate(chunks: Chunks, wrapper: DeflateWrapper): AsyncGenerator<Uint8Array> {
  const input = new Input(chunks);
  try {
    do {
      await skipHeader(wrapper, (length) => input.take(length));
      const trailer = new Trailer(wrapper, { crc32 });
      for await (const part of inflateBlocks(input)) {
        trailer.add(part);
        yield part;
      }
      const expected = trailer.toBytes();
      const found = await input.take(expected.length);
      if (found.some((byte, at) => byte !== expected[at])) throw corrupt("the compressed data fails its checksum");
    } while (wrapper === "gzip" && startsGzipMember(await input.peek()));
  } finally {
    await input.close();
  }
}

async function* inflateBlocks(input: Input): AsyncGenerator<Uint8Array> {
  const parts: Uint8Array[] = [];
  const inflater = new Inflate((part) => parts.push(part));
  const state = inflater as unknown as InflateState;
  while (!state.s.f || state.s.l) {
    const bytes = await input.some(STEP_BYTES);
    if (bytes.length === 0) throw truncated("the compressed data is cut short");
    try {
      inflater.push(bytes);
    } catch (error) {
      throw corrupt(`the compressed data is damaged: ${messageOf(error)}`);
    }
    yield* parts.splice(0).filter((part) => part.length > 0);
  }
  input.putBack(state.p.subarray(Math.ceil(state.s.p / BYTE_BITS)));
}

/** A reader that can take back what the decoder did not use. */
class Input extends ChunkReader {
  #unused: Uint8Array = new Uint8Array();

  putBack(bytes: Uint8Array): void {
    this.#unused = concatBytes([bytes, this.#unused]);
  }

  async peek(): Promise<Uint8Array> {
    const bytes = await this.some(1);
    this.putBack(bytes);
    return bytes;
  }

  override async some(most: number): Promise<Uint8Array> {
    if (this.#unused.length === 0) return super.some(most);
    const bytes = this.#unused.subarray(0, most);
    this.#unused = this.#unused.subarray(bytes.length);
    return bytes;
  }
}

export const portableEngine: DeflateEngine = { deflateBlock, inflate, crc32 };
