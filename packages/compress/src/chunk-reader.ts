import { truncated } from "@pixelwright/core";

/** A stream of bytes. Each chunk is lent: its maker may reuse the memory once the next is asked for. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Reads a stream in pieces of the reader's choosing, such as rows. Close it in a `finally`. */
export class ChunkReader {
  readonly #chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array>;
  #rest: Uint8Array = new Uint8Array();

  constructor(chunks: Chunks) {
    this.#chunks = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  }

  /** Whether the stream has no more bytes. */
  async ended(): Promise<boolean> {
    while (this.#rest.length === 0) {
      const next = await this.#chunks.next();
      if (next.done) return true;
      this.#rest = next.value;
    }
    return false;
  }

  /** From 1 to `most` bytes, good until the next call, or none at the end. */
  async some(most: number): Promise<Uint8Array> {
    await this.ended();
    const bytes = this.#rest.subarray(0, most);
    this.#rest = this.#rest.subarray(bytes.length);
    return bytes;
  }

  /** Fills `target`, or as much of it as the stream can, and says how much that is. */
  async fill(target: Uint8Array): Promise<number> {
    let filled = 0;
    while (filled < target.length) {
      const bytes = await this.some(target.length - filled);
      if (bytes.length === 0) break;
      target.set(bytes, filled);
      filled += bytes.length;
    }
    return filled;
  }

  /** A copy of exactly `length` bytes, or a `truncated` error. */
  async take(length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(length);
    const filled = await this.fill(bytes);
    if (filled < length) throw truncated(`the data is cut short: expected ${length} more bytes, found ${filled}`);
    return bytes;
  }

  async close(): Promise<void> {
    await this.#chunks.return?.();
  }
}
