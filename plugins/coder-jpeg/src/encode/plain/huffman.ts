import type { Region } from "../../memory.js";
import type { Run, Slot, Strip } from "../../strip.js";
import { BLOCK_LENGTH, ZIGZAG } from "../../syntax/block.js";
import { END_OF_BLOCK, LONGEST_RUN, SIXTEEN_ZEROS, TableClass } from "../../syntax/huffman.js";
import { MARKER_PREFIX } from "../../syntax/markers.js";
import type { Scan } from "../../syntax/scan.js";
import type { Packer, Tokenizer } from "../stages.js";
import { CODE_LENGTH_MASK, CODE_SHIFT, firstKey, NO_SYMBOL, Token, type Tokens } from "../tokens.js";

const BYTE_BITS = 8;

/** The tokens of a sequential scan (T.81 F.1.2), or of a progressive scan of DC coefficients (G.1.2.1). */
export class BlockTokenizer implements Tokenizer {
  readonly #scan: Scan;
  readonly #strip: Strip;
  readonly #tokens: Tokens;
  readonly #slots: readonly Slot[];
  readonly #predictions: Int32Array;

  constructor(scan: Scan, strip: Strip, tokens: Tokens) {
    this.#scan = scan;
    this.#strip = strip;
    this.#tokens = tokens;
    this.#slots = strip.slotsOf(scan);
    this.#predictions = new Int32Array(strip.components.length);
  }

  tokenize({ first, count }: Run): void {
    const coefficients = this.#strip.coefficients.view;
    const { kind, shift } = this.#scan;
    for (let mcu = first; mcu < first + count; mcu++) {
      for (const slot of this.#slots) {
        const block = slot.start + mcu * slot.step;
        const dc = coefficients[block] >> shift;
        if (kind === "dcRefinement") this.#tokens.add(NO_SYMBOL, 1, dc);
        else this.#tokens.addValue(firstKey(TableClass.dc, slot.dcTable), 0, dc - this.#predictions[slot.index]);
        this.#predictions[slot.index] = dc;
        if (kind === "sequential") this.#tokenizeAc(coefficients, block, firstKey(TableClass.ac, slot.acTable));
      }
    }
  }

  finish(): void {}

  #tokenizeAc(coefficients: Int16Array, block: number, table: number): void {
    let zeros = 0;
    for (let index = 1; index < BLOCK_LENGTH; index++) {
      const value = coefficients[block + ZIGZAG[index]];
      if (value === 0) {
        zeros++;
        continue;
      }
      for (; zeros > LONGEST_RUN; zeros -= LONGEST_RUN + 1) this.#tokens.add(table + SIXTEEN_ZEROS);
      this.#tokens.addValue(table, zeros, value);
      zeros = 0;
    }
    if (zeros > 0) this.#tokens.add(table + END_OF_BLOCK);
  }
}

export class BitPacker implements Packer {
  readonly #codes: Region<Int32Array>;
  #bits = 0;
  #bitCount = 0;
  #length = 0;

  constructor(codes: Region<Int32Array>) {
    this.#codes = codes;
  }

  pack(tokens: Region<Int32Array>, count: number, { view: bytes }: Region<Uint8Array>): number {
    const codes = this.#codes.view;
    this.#length = 0;
    for (const token of tokens.view.subarray(0, count)) {
      const code = codes[token >>> Token.key];
      this.#put(bytes, code >> CODE_SHIFT, code & CODE_LENGTH_MASK);
      this.#put(bytes, token & Token.bitsMask, (token >> Token.size) & Token.sizeMask);
    }
    return this.#length;
  }

  #put(bytes: Uint8Array, bits: number, count: number): void {
    this.#bits = (this.#bits << count) | bits;
    for (this.#bitCount += count; this.#bitCount >= BYTE_BITS; this.#bitCount -= BYTE_BITS) {
      bytes[this.#length] = this.#bits >> (this.#bitCount - BYTE_BITS);
      // A zero keeps 0xFF from being taken for a marker.
      if (bytes[this.#length++] === MARKER_PREFIX) bytes[this.#length++] = 0;
    }
  }
}
