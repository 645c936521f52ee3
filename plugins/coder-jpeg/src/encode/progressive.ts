// The tokens of a progressive scan of AC coefficients (T.81 G.1.2.2 and G.1.2.3).
import type { Run, Slot, Strip } from "../strip.js";
import { nibbles, ZIGZAG } from "../syntax/block.js";
import { LONGEST_RUN, SIXTEEN_ZEROS, TableClass } from "../syntax/huffman.js";
import type { Scan } from "../syntax/scan.js";
import type { Tokenizer } from "./stages.js";
import { firstKey, NO_SYMBOL, sizeOf, type Tokens } from "./tokens.js";

/** Correction bits follow the symbol for their run of empty blocks, which is ended early once this many wait. */
export const MOST_HELD_BITS = 1000;
const MOST_EMPTY_BLOCKS = 0x7fff;

export class BandTokenizer implements Tokenizer {
  readonly #scan: Scan;
  readonly #strip: Strip;
  readonly #tokens: Tokens;
  readonly #slot: Slot;
  readonly #table: number;
  /** Blocks that end with no new coefficient, and their correction bits. */
  #emptyBlocks = 0;
  readonly #heldBits: number[] = [];
  /** The correction bits since the last symbol of this block. */
  readonly #corrections: number[] = [];

  constructor(scan: Scan, strip: Strip, tokens: Tokens) {
    this.#scan = scan;
    this.#strip = strip;
    this.#tokens = tokens;
    [this.#slot] = strip.slotsOf(scan);
    this.#table = firstKey(TableClass.ac, this.#slot.acTable);
  }

  tokenize({ first, count }: Run): void {
    const coefficients = this.#strip.coefficients.view;
    const { start, step } = this.#slot;
    for (let block = first; block < first + count; block++) this.#tokenizeBlock(coefficients, start + block * step);
  }

  finish(): void {
    if (this.#emptyBlocks === 0) return;
    const size = sizeOf(this.#emptyBlocks) - 1;
    this.#tokens.add(this.#table + nibbles(size, 0), size, this.#emptyBlocks);
    this.#emptyBlocks = 0;
    this.#addBits(this.#heldBits);
  }

  #tokenizeBlock(coefficients: Int16Array, block: number): void {
    const { first, last, shift, kind } = this.#scan;
    const largestNew = kind === "acFirst" ? Number.POSITIVE_INFINITY : 1;
    let lastNew = last;
    for (; lastNew >= first; lastNew--) {
      const magnitude = Math.abs(coefficients[block + ZIGZAG[lastNew]]) >> shift;
      if (magnitude > 0 && magnitude <= largestNew) break;
    }
    if (lastNew >= first) this.finish();

    let zeros = 0;
    for (let index = first; index <= lastNew; index++) {
      const value = coefficients[block + ZIGZAG[index]];
      const magnitude = Math.abs(value) >> shift;
      if (magnitude === 0) {
        zeros++;
        continue;
      }
      zeros = this.#addLongRuns(zeros);
      if (magnitude > largestNew) {
        this.#corrections.push(magnitude & 1);
        continue;
      }
      this.#tokens.addValue(this.#table, zeros, Math.sign(value) * magnitude);
      this.#addBits(this.#corrections);
      zeros = 0;
    }
    if (lastNew < last) this.#endEarly(coefficients, block, lastNew + 1);
  }

  /** It returns the zeros that are left over. */
  #addLongRuns(zeros: number): number {
    let left = zeros;
    for (; left > LONGEST_RUN; left -= LONGEST_RUN + 1) {
      this.#tokens.add(this.#table + SIXTEEN_ZEROS);
      this.#addBits(this.#corrections);
    }
    return left;
  }

  #endEarly(coefficients: Int16Array, block: number, from: number): void {
    const { last, shift, kind } = this.#scan;
    for (let index = from; kind === "acRefinement" && index <= last; index++) {
      const magnitude = Math.abs(coefficients[block + ZIGZAG[index]]) >> shift;
      if (magnitude > 0) this.#heldBits.push(magnitude & 1);
    }
    if (++this.#emptyBlocks === MOST_EMPTY_BLOCKS || this.#heldBits.length > MOST_HELD_BITS) this.finish();
  }

  #addBits(bits: number[]): void {
    if (bits.length === 0) return;
    for (const bit of bits) this.#tokens.add(NO_SYMBOL, 1, bit);
    bits.length = 0;
  }
}
