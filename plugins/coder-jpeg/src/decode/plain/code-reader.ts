import { LONGEST_CODE } from "../../syntax/huffman.js";
import { Entry, LIMITS_AT, LOOKAHEAD_BITS, OFFSETS_AT } from "../lookup-table.js";

const WORD_BITS = 32;

/** Reads Huffman codes and the values after them (T.81 F.2.2). */
export class CodeReader {
  position = 0;
  /** The two halves of the last symbol. */
  run = 0;
  size = 0;
  valid = true;
  readonly #words: DataView;

  constructor(window: Uint8Array) {
    this.#words = new DataView(window.buffer, window.byteOffset, window.length);
  }

  /** An invalid code reads as the end of the block. */
  readSymbol(table: Int32Array): void {
    const bits = this.#peek(LONGEST_CODE);
    const entry = table[bits >> (LONGEST_CODE - LOOKAHEAD_BITS)] || this.#longEntry(table, bits);
    this.position += (entry >> Entry.length) & Entry.mask;
    this.size = (entry >> Entry.size) & Entry.mask;
    this.run = entry >> Entry.run;
  }

  readBits(count: number): number {
    const bits = count === 0 ? 0 : this.#peek(count);
    this.position += count;
    return bits;
  }

  /** The value after the last symbol. The lower half of its range stands for negative numbers. */
  readValue(): number {
    const bits = this.readBits(this.size);
    const range = 1 << this.size;
    return bits * 2 < range ? bits - range + 1 : bits;
  }

  #peek(count: number): number {
    return (this.#words.getUint32(this.position >> 3) << (this.position & 7)) >>> (WORD_BITS - count);
  }

  #longEntry(table: Int32Array, bits: number): number {
    for (let length = LOOKAHEAD_BITS + 1; length <= LONGEST_CODE; length++) {
      if (bits < table[LIMITS_AT + length])
        return table[table[OFFSETS_AT + length] + (bits >> (LONGEST_CODE - length))];
    }
    this.valid = false;
    return 0;
  }
}
