import type { ByteSource } from "@pixelwright/core";
import type { Allocate, Region, Row } from "../memory.js";
import { MARKER_PREFIX } from "../syntax/markers.js";

export const BYTE_BITS = 8;
/** The most that may be asked to be ready at once. */
export const MOST_READY_BYTES = 32 * 1024;
const WINDOW_BYTES = 4 * MOST_READY_BYTES;
const CHUNK_BYTES = 128 * 1024;
/** Decoders look ahead, and at the end of the data they find this many zeros. */
const PADDING_BYTES = 16;

/** Copies up to `count` bytes, less their stuffed zeros. It stops at an 0xFF that has none, and may stop at any. */
export type Unstuffer = (source: Row, count: number, target: Row) => { read: number; written: number };

/**
 * A window on the coded data between two markers, with the stuffed zeros taken out (T.81 B.1.1.5), so that decoders
 * read plain bits and test for nothing.
 */
export class CodedData {
  /** It has room for a decoder to run past the end of damaged data. */
  readonly window: Region<Uint8Array>;
  /** The next bit to decode, and the first that is not data. */
  position = 0;
  limit = 0;
  /** What ends the data, once the window reaches that far. */
  end: { marker: number | undefined } | undefined;
  readonly #source: ByteSource;
  readonly #unstuff: Unstuffer;
  /** A stretch of the file as it is stored. */
  readonly #chunk: Region<Uint8Array>;
  #chunkLength = 0;
  #chunkOffset: number;
  #at = 0;

  constructor(source: ByteSource, offset: number, { allocate, unstuff }: { allocate: Allocate; unstuff: Unstuffer }) {
    this.#source = source;
    this.#unstuff = unstuff;
    this.#chunk = allocate(Uint8Array, CHUNK_BYTES);
    this.#chunkOffset = offset;
    this.window = allocate(Uint8Array, WINDOW_BYTES + MOST_READY_BYTES);
  }

  /** Whether the window has `bytes` to decode, or all that there are. When it says no, call `load` and ask again. */
  ready(bytes: number): boolean {
    if (this.#has(bytes)) return true;
    this.#dropDecoded();
    this.#refill();
    return this.#has(bytes);
  }

  /** The whole bytes that are in the window and not yet decoded. */
  get bytesReady(): number {
    return Math.floor((this.limit - this.position) / BYTE_BITS);
  }

  async load(): Promise<void> {
    const unread = this.#chunkLength - this.#at;
    this.#chunkOffset += this.#at;
    this.#at = 0;
    const bytes = await this.#source.peek(this.#chunkOffset, CHUNK_BYTES);
    this.#chunk.view.set(bytes);
    this.#chunkLength = bytes.length;
    if (bytes.length === unread) this.#finish(undefined);
  }

  /** Goes on to the data after the marker. */
  resume(): void {
    this.end = undefined;
    this.position = 0;
    this.limit = 0;
  }

  #has(bytes: number): boolean {
    return this.end !== undefined || this.limit - this.position >= bytes * BYTE_BITS;
  }

  #dropDecoded(): void {
    const decoded = Math.floor(this.position / BYTE_BITS);
    this.window.view.copyWithin(0, decoded, this.limit / BYTE_BITS);
    this.position -= decoded * BYTE_BITS;
    this.limit -= decoded * BYTE_BITS;
  }

  #refill(): void {
    const chunk = this.#chunk.view;
    const window = this.window.view;
    let length = this.limit / BYTE_BITS;
    let at = this.#at;
    let marker: number | undefined;
    const stop = Math.min(this.#chunkLength, at + WINDOW_BYTES - length);
    while (at < stop && marker === undefined) {
      const copied = this.#unstuff({ region: this.#chunk, start: at }, stop - at, {
        region: this.window,
        start: length,
      });
      length += copied.written;
      at += copied.read;
      if (at === stop || at + 1 === this.#chunkLength) break;
      const code = chunk[at + 1];
      if (code === 0) window[length++] = MARKER_PREFIX;
      else if (code !== MARKER_PREFIX) marker = code;
      // Any number of 0xFF may come before a marker, as fill.
      at += code === MARKER_PREFIX ? 1 : 2;
    }
    this.#at = at;
    this.limit = length * BYTE_BITS;
    if (marker !== undefined) this.#finish(marker);
  }

  #finish(marker: number | undefined): void {
    const length = this.limit / BYTE_BITS;
    this.window.view.fill(0, length, length + PADDING_BYTES);
    this.end = { marker };
  }
}
