import { corrupt } from "@pixelwright/core";
import type { BitReader } from "../bits.js";
import { LONGEST_CODE } from "./format.js";

/** Symbols in the order of their canonical codes: by length, and then by value. */
function canonicalOrder(lengths: Uint8Array): number[] {
  return [...lengths.keys()].sort((a, b) => lengths[a] - lengths[b]);
}

export function codesOf(lengths: Uint8Array): Int32Array {
  const codes = new Int32Array(lengths.length);
  let next = 0;
  for (const symbol of canonicalOrder(lengths)) {
    const spare = LONGEST_CODE - lengths[symbol];
    codes[symbol] = next >> spare;
    next += 1 << spare;
  }
  return codes;
}

/** Huffman code lengths for every symbol, even an unused one. Flattening the counts shortens codes that are too long. */
export function lengthsFor(counts: Int32Array, longest: number): Uint8Array {
  for (let shift = 0; ; shift++) {
    const lengths = new Uint8Array(counts.length);
    const trees = Array.from(counts, (count, symbol) => ({ weight: count >> shift || 1, symbols: [symbol] }));
    while (trees.length > 1) {
      const [a, b] = trees.sort((left, right) => right.weight - left.weight).splice(-2);
      const symbols = a.symbols.concat(b.symbols);
      for (const symbol of symbols) lengths[symbol]++;
      trees.unshift({ weight: a.weight + b.weight, symbols });
    }
    if (Math.max(...lengths) <= longest) return lengths;
  }
}

export class HuffmanTable {
  readonly #symbols: Uint16Array;
  /** For each length: the first code, padded to the longest, that is longer still, and its place in `#symbols`. */
  readonly #limits = new Int32Array(LONGEST_CODE + 1);
  readonly #places = new Int32Array(LONGEST_CODE + 1);
  readonly #shortest: number;

  constructor(lengths: Uint8Array) {
    this.#symbols = Uint16Array.from(canonicalOrder(lengths));
    this.#shortest = Math.min(...lengths);
    for (let length = 1; length <= LONGEST_CODE; length++) {
      const count = lengths.filter((candidate) => candidate === length).length;
      this.#limits[length] = this.#limits[length - 1] + (count << (LONGEST_CODE - length));
      this.#places[length] = this.#places[length - 1] + count;
    }
  }

  read(bits: BitReader): number {
    const window = bits.peek(LONGEST_CODE);
    for (let length = this.#shortest; length <= LONGEST_CODE; length++) {
      if (window >= this.#limits[length]) continue;
      bits.read(length);
      const amongEquallyLong = (window - this.#limits[length - 1]) >> (LONGEST_CODE - length);
      return this.#symbols[this.#places[length - 1] + amongEquallyLong];
    }
    bits.read(LONGEST_CODE);
    throw corrupt("expected a Huffman code in the bzip2 data");
  }
}
