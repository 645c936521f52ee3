import { type ByteSource, type Context, concatBytes, PixelwrightError } from "@pixelwright/core";
import { Deflate, type DeflateWrapper } from "./service.js";

/** Beyond this many bytes, only a picture of next to nothing expands by this ratio. */
const PLAUSIBLE = { bytes: 64 * 2 ** 20, ratio: 500 };
/** An engine reads ahead, and small pieces keep what it has taken close to what it has used. */
const PIECE_BYTES = 8192;

/** Inflates those parts of one file that must be held whole, though nothing states their size. */
export class BoundedInflater {
  readonly #context: Context;
  #packed = 0;
  #expanded = 0;

  constructor(context: Context) {
    this.#context = context;
  }

  async inflate(source: ByteSource, wrapper: DeflateWrapper = "zlib"): Promise<Uint8Array> {
    const deflate = await this.#context.use(Deflate);
    const parts: Uint8Array[] = [];
    const options = { wrapper, limit: Number.POSITIVE_INFINITY };
    for await (const part of deflate.inflateStream(this.#pieces(source), options)) {
      this.#count(part.length);
      parts.push(part);
      await this.#context.pause();
    }
    return concatBytes(parts);
  }

  async *#pieces(source: ByteSource): AsyncGenerator<Uint8Array> {
    for (let at = 0; at < source.size; at += PIECE_BYTES) {
      const piece = await source.peek(at, PIECE_BYTES);
      this.#packed += piece.length;
      yield piece;
    }
  }

  #count(bytes: number): void {
    this.#expanded += bytes;
    this.#context.limits.check("memory", this.#expanded);
    if (this.#expanded <= Math.max(PLAUSIBLE.bytes, this.#packed * PLAUSIBLE.ratio)) return;
    const reason = `its compressed data expands more than ${PLAUSIBLE.ratio} times; save the file uncompressed`;
    throw new PixelwrightError("limit", reason);
  }
}
