import type { ByteSource } from "@pixelwright/core";
import type { Allocate, Region } from "../memory.js";
import { MARKER_PREFIX } from "../syntax/markers.js";

export const BYTE_BITS = 8;
/** The most that may be asked to be ready at once. */
export const MOST_READY_BYTES = 32 * 1024;
const WINDOW_BYTES = 4 * MOST_READY_BYTES;
const CHUNK_BYTES = 128 * 1024;
/** Decoders look ahead, and at the end of the data they find this many zeros. */
const PADDING_BYTES = 16;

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
  #chunk: Uint8Array = new Uint8Array();
  #chunkOffset: number;
  #at = 0;

  constructor(source: ByteSource, offset: number, allocate: Allocate) {
    this.#source = source;
    this.#chunkOffset = offset;
    this.window = allocate(Uint8Array, WINDOW_BYTES + MOST_READY_BYTES);
  }

  /** Whether the window has `bytes` to decode, or all that there are. When it says no, call `load` and ask again. */
  ready(bytes: number): boolean {
    if (this.#has(bytes)) return true;
    this.#dropDecoded();
    this.#unstuff();
    return this.#has(bytes);
  }

  async load(): Promise<void> {
    const unread = this.#chunk.length - this.#at;
    this.#chunkOffset += this.#at;
    this.#at = 0;
    this.#chunk = await this.#source.peek(this.#chunkOffset, CHUNK_BYTES);
    if (this.#chunk.length === unread) this.#finish(undefined);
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

  #unstuff(): void {
    const chunk = this.#chunk;
    const window = this.window.view;
    let length = this.limit / BYTE_BITS;
    let at = this.#at;
    let marker: number | undefined;
    const stop = Math.min(chunk.length, at + WINDOW_BYTES - length);
    while (at < stop && marker === undefined) {
      const found = chunk.indexOf(MARKER_PREFIX, at);
      const plainEnd = found < 0 ? stop : Math.min(found, stop);
      window.set(chunk.subarray(at, plainEnd), length);
      length += plainEnd - at;
      at = plainEnd;
      if (at === stop || at + 1 === chunk.length) break;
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
