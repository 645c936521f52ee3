// LZMA's binary range coder. Each bit is decoded against a probability, which then adapts.
import { ByteReader } from "@pixelwright/core";

const PROBABILITY_BITS = 11;
const CERTAIN = 1 << PROBABILITY_BITS;
const ADAPTATION_SHIFT = 5;
const NARROWEST_RANGE = 2 ** 24;
const BYTE_VALUES = 256;

export const evenOdds = (count: number): Uint16Array => new Uint16Array(count).fill(CERTAIN / 2);

export class RangeDecoder {
  readonly #input: ByteReader;
  #range = 0xffffffff;
  #code: number;

  constructor(bytes: Uint8Array) {
    this.#input = new ByteReader(bytes).skip(1); // The first byte is always zero
    this.#code = this.#input.u32();
  }

  bit(odds: Uint16Array, at: number): number {
    this.#refill();
    const bound = (this.#range >>> PROBABILITY_BITS) * odds[at];
    if (this.#code < bound) {
      this.#range = bound;
      odds[at] += (CERTAIN - odds[at]) >> ADAPTATION_SHIFT;
      return 0;
    }
    this.#range -= bound;
    this.#code -= bound;
    odds[at] -= odds[at] >> ADAPTATION_SHIFT;
    return 1;
  }

  /** A number, high bit first, whose odds are a binary tree with its root at `base + 1`. */
  tree(odds: Uint16Array, base: number, bits: number): number {
    let node = 1;
    for (let bit = 0; bit < bits; bit++) node = 2 * node + this.bit(odds, base + node);
    return node - (1 << bits);
  }

  /** The same, low bit first. */
  reversedTree(odds: Uint16Array, base: number, bits: number): number {
    const path = this.tree(odds, base, bits);
    let value = 0;
    for (let bit = 0; bit < bits; bit++) value = 2 * value + ((path >> bit) & 1);
    return value;
  }

  /** A number whose bits all have even odds. */
  direct(bits: number): number {
    let value = 0;
    for (let bit = 0; bit < bits; bit++) {
      this.#refill();
      this.#range >>>= 1;
      const isSet = this.#code >= this.#range;
      if (isSet) this.#code -= this.#range;
      value = 2 * value + Number(isSet);
    }
    return value;
  }

  isFinished(): boolean {
    this.#refill();
    return this.#code === 0;
  }

  #refill(): void {
    if (this.#range >= NARROWEST_RANGE) return;
    this.#range *= BYTE_VALUES;
    this.#code = this.#code * BYTE_VALUES + this.#input.u8();
  }
}
