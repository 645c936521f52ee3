// Predicts each bit of an index from the indexes around it. Every number here is part of version 1 of the format.
import { type BitCoder, CERTAIN } from "./range-coder.js";

/** For the contexts: west; north; west and north; west, north, north-west and north-east. */
const WEIGHTS = [1, 1, 8, 32];
const SLOT_BITS = 20;
const HASH_MULTIPLIER = 0x9e3779b1;
const WORD_BITS = 32;
const INDEX_BITS = 8;
const COUNT_LIMIT = 255;

export class IndexModel {
  readonly #coder: BitCoder;
  readonly #bits: number;
  readonly #above: Uint8Array;
  /** For each context a table of slots, and in each slot how often it has seen a 0 and a 1. */
  readonly #counts = new Uint8Array((2 * WEIGHTS.length) << SLOT_BITS);
  readonly #bases = new Int32Array(WEIGHTS.length);
  readonly #slots = new Int32Array(WEIGHTS.length);

  constructor(coder: BitCoder, width: number, colors: number) {
    this.#coder = coder;
    this.#bits = WORD_BITS - Math.clz32(colors - 1);
    // A spare 0 at the end is the north-east of the last pixel.
    this.#above = new Uint8Array(width + 1);
  }

  /** Encodes the next row, or decodes into it. */
  codeRow(row: Uint8Array): void {
    const above = this.#above;
    let [west, northWest] = [0, 0];
    for (let x = 0; x < row.length; x++) {
      const north = above[x];
      const pair = (west << INDEX_BITS) | north;
      this.#enter(0, west);
      this.#enter(1, north);
      this.#enter(2, pair);
      this.#enter(3, (((pair << INDEX_BITS) | northWest) << INDEX_BITS) | above[x + 1]);
      west = this.#codeIndex(row[x]);
      northWest = north;
      row[x] = west;
      above[x] = west;
    }
  }

  #enter(context: number, key: number): void {
    this.#bases[context] = Math.imul(key, HASH_MULTIPLIER) >>> (WORD_BITS - SLOT_BITS);
  }

  #codeIndex(index: number): number {
    const counts = this.#counts;
    const slots = this.#slots;
    // The bits so far, after a leading 1.
    let node = 1;
    for (let shift = this.#bits - 1; shift >= 0; shift--) {
      let [zeros, ones] = [1, 1];
      for (let context = 0; context < WEIGHTS.length; context++) {
        const slot = 2 * ((context << SLOT_BITS) | (this.#bases[context] ^ node));
        slots[context] = slot;
        zeros += WEIGHTS[context] * counts[slot];
        ones += WEIGHTS[context] * counts[slot + 1];
      }
      const bit = this.#coder.code((index >> shift) & 1, Math.floor((ones * CERTAIN) / (zeros + ones)));
      for (let context = 0; context < WEIGHTS.length; context++) this.#count(slots[context], bit);
      node = 2 * node + bit;
    }
    return node - (1 << this.#bits);
  }

  #count(slot: number, bit: number): void {
    const counts = this.#counts;
    if (counts[slot + bit] === COUNT_LIMIT) {
      counts[slot] >>= 1;
      counts[slot + 1] >>= 1;
    }
    counts[slot + bit]++;
  }
}
