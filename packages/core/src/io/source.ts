import { blame, corrupt, truncated } from "../errors.js";
import { decodeTextFile } from "./text.js";

/** Returns exactly the bytes asked for, which lie within the source, in memory that is never written again. */
export type ReadAt = (offset: number, length: number) => Uint8Array | Promise<Uint8Array>;

const CHUNK_BYTES = 256 * 1024;
/** Small reads are served from a block of this size, so that walking a header costs few calls to the host. */
const BLOCK_BYTES = 64 * 1024;

/** Bytes that can be read in any order, any number of times. A reader may keep what it gets, but not change it. */
export class ByteSource {
  readonly name: string;
  readonly size: number;
  readonly #readAt: ReadAt;
  #block: { start: number; bytes: Uint8Array } = { start: 0, bytes: new Uint8Array() };

  constructor(name: string, size: number, readAt: ReadAt) {
    this.name = name;
    this.size = size;
    this.#readAt = readAt;
  }

  static of(name: string, bytes: Uint8Array): ByteSource {
    // A plain view, because `slice` on a Node Buffer does not copy.
    const plain = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    return new ByteSource(name, plain.length, (offset, length) => plain.subarray(offset, offset + length));
  }

  /** Exactly `length` bytes, or a `truncated` error. */
  async read(offset: number, length: number): Promise<Uint8Array> {
    this.expect(offset, length);
    if (length >= BLOCK_BYTES) return this.#readAt(offset, length);
    let block = this.#block;
    if (offset < block.start || offset + length > block.start + block.bytes.length) {
      block = { start: offset, bytes: await this.#readAt(offset, Math.min(BLOCK_BYTES, this.size - offset)) };
      this.#block = block;
    }
    return block.bytes.subarray(offset - block.start, offset - block.start + length);
  }

  /** Up to `length` bytes: fewer, or none, at the end. */
  peek(offset: number, length: number): Promise<Uint8Array> {
    const start = Math.min(offset, this.size);
    return this.read(start, Math.min(length, this.size - start));
  }

  /** Throws unless the range lies within the source. It unmasks a lying header before anything is allocated. */
  expect(offset: number, length: number): void {
    if (!(offset >= 0 && length >= 0)) {
      throw corrupt(`expected a range in the file, found ${length} bytes at ${offset}`);
    }
    if (offset + length > this.size) {
      throw truncated(`the file is cut short: expected at least ${offset + length} bytes, found ${this.size}`);
    }
  }

  all(): Promise<Uint8Array> {
    return this.read(0, this.size);
  }

  /** The whole source as a text file; see `decodeTextFile`. */
  async text(): Promise<string> {
    try {
      return decodeTextFile(await this.all());
    } catch (error) {
      throw blame(this.name, error, "io");
    }
  }

  async *chunks(offset = 0, length = this.size - offset): AsyncGenerator<Uint8Array> {
    this.expect(offset, length);
    const end = offset + length;
    for (let at = offset; at < end; at += CHUNK_BYTES) yield await this.read(at, Math.min(CHUNK_BYTES, end - at));
  }

  /** A range as a source of its own, for a file embedded in another. */
  slice(offset: number, length = this.size - offset): ByteSource {
    this.expect(offset, length);
    return new ByteSource(this.name, length, (at, count) => this.#readAt(offset + at, count));
  }
}
