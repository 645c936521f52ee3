// Samples as film scanners store them: in words of 16 or 32 bits, which have a byte order of their own.
import type { ByteOrder } from "@pixelwright/core";
import { BYTE_BITS } from "../samples.js";

export interface WordPacking {
  /** From 1 to 16. */
  readonly bits: number;
  readonly wordBits: 8 | 16 | 32;
  readonly order: ByteOrder;
  /** Which end of a word is left unused. With `none`, samples run on from word to word, from the low bit up. */
  readonly padding: "low" | "high" | "none";
  /** Whether the first sample of a padded word is its highest. */
  readonly highFirst: boolean;
}

/** The bytes of the whole words that hold this many samples. */
export function wordsLength(samples: number, { bits, wordBits, padding }: WordPacking): number {
  const words = padding === "none" ? (samples * bits) / wordBits : samples / Math.floor(wordBits / bits);
  return (Math.ceil(words) * wordBits) / BYTE_BITS;
}

/** Fills `codes` with the samples as they are stored, unscaled. */
export function unpackWords(bytes: Uint8Array, codes: Uint16Array, packing: WordPacking): void {
  const { bits, wordBits } = packing;
  const words = new Words(bytes, packing);
  const mask = 2 ** bits - 1;
  if (packing.padding === "none") {
    for (let at = 0; at < codes.length; at++) {
      const index = Math.floor((at * bits) / wordBits);
      const shift = (at * bits) % wordBits;
      const rest = shift + bits > wordBits ? words.get(index + 1) << (wordBits - shift) : 0;
      codes[at] = ((words.get(index) >>> shift) | rest) & mask;
    }
    return;
  }
  const shifts = shiftsOf(packing);
  for (let at = 0, index = 0; at < codes.length; index++) {
    const word = words.get(index);
    for (let slot = 0; slot < shifts.length && at < codes.length; slot++) codes[at++] = (word >>> shifts[slot]) & mask;
  }
}

/** The reverse of `unpackWords`. Bits that no sample uses are zero. */
export function packWords(codes: Uint16Array, bytes: Uint8Array, packing: WordPacking): void {
  const { bits, wordBits } = packing;
  const words = new Words(bytes.fill(0), packing);
  if (packing.padding === "none") {
    for (let at = 0; at < codes.length; at++) {
      const index = Math.floor((at * bits) / wordBits);
      const shift = (at * bits) % wordBits;
      words.set(index, words.get(index) | (codes[at] << shift));
      if (shift + bits > wordBits) words.set(index + 1, codes[at] >>> (wordBits - shift));
    }
    return;
  }
  const shifts = shiftsOf(packing);
  for (let at = 0, index = 0; at < codes.length; index++) {
    let word = 0;
    for (let slot = 0; slot < shifts.length && at < codes.length; slot++) word |= codes[at++] << shifts[slot];
    words.set(index, word);
  }
}

/** Where each sample of a padded word starts. */
function shiftsOf({ bits, wordBits, padding, highFirst }: WordPacking): number[] {
  const lowest = padding === "low" ? wordBits % bits : 0;
  const shifts = Array.from({ length: Math.floor(wordBits / bits) }, (_, slot) => lowest + slot * bits);
  return highFirst ? shifts.reverse() : shifts;
}

class Words {
  readonly #view: DataView;
  readonly #size: number;
  readonly #little: boolean;

  constructor(bytes: Uint8Array, { wordBits, order }: WordPacking) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#size = wordBits / BYTE_BITS;
    this.#little = order === "little";
  }

  get(index: number): number {
    const at = index * this.#size;
    if (this.#size === Uint32Array.BYTES_PER_ELEMENT) return this.#view.getUint32(at, this.#little);
    return this.#size === 1 ? this.#view.getUint8(at) : this.#view.getUint16(at, this.#little);
  }

  set(index: number, word: number): void {
    const at = index * this.#size;
    if (this.#size === Uint32Array.BYTES_PER_ELEMENT) this.#view.setUint32(at, word, this.#little);
    else if (this.#size === 1) this.#view.setUint8(at, word);
    else this.#view.setUint16(at, word, this.#little);
  }
}
