// A token is a symbol and the bits that follow it, before the symbol has a code. Holding tokens is what lets the
// Huffman tables be fitted to a picture in one pass. kernels/tokens.ts uses the same layout.
import type { Region } from "../memory.js";
import { nibbles } from "../syntax/block.js";
import { SYMBOL_COUNT } from "../syntax/huffman.js";

/** A token's fields lie at these shifts. Its lowest bits are the ones that follow the symbol. */
export const Token = { size: 16, sizeMask: 0x1f, key: 21, bitsMask: 0xffff } as const;
/** In a table of codes, each entry is the code shifted by this, with its length below. */
export const CODE_SHIFT = 8;
export const CODE_LENGTH_MASK = 0xff;

const WORD_BITS = 32;
const TABLES_IN_CLASS = 2;
/** A key is a symbol together with its table. This is the key of the table's symbol 0. */
export const firstKey = (tableClass: number, id: number): number => (tableClass * TABLES_IN_CLASS + id) * SYMBOL_COUNT;
/** The key of bits that follow no symbol. */
export const NO_SYMBOL = 2 * TABLES_IN_CLASS * SYMBOL_COUNT;
export const KEY_COUNT = NO_SYMBOL + 1;

/** How many bits a magnitude takes. */
export const sizeOf = (magnitude: number): number => WORD_BITS - Math.clz32(magnitude);

export class Tokens {
  readonly region: Region<Int32Array>;
  /** How often each key has been seen. */
  readonly frequencies: Region<Int32Array>;
  count = 0;

  constructor(region: Region<Int32Array>, frequencies: Region<Int32Array>) {
    this.region = region;
    this.frequencies = frequencies;
  }

  add(key: number, size = 0, bits = 0): void {
    this.frequencies.view[key]++;
    this.region.view[this.count++] = (key << Token.key) | (size << Token.size) | (bits & ((1 << size) - 1));
  }

  /** A value after a run of zeros, for the table whose first key is `table` (T.81 F.1.2.1). */
  addValue(table: number, zeros: number, value: number): void {
    const size = sizeOf(Math.abs(value));
    this.add(table + nibbles(zeros, size), size, value < 0 ? value - 1 : value);
  }
}
