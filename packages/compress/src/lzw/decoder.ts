import { corrupt } from "@pixelwright/core";
import { BYTE_BITS, BYTE_MASK } from "../bits.js";
import { type Codec, PIECE_BYTES } from "../codec.js";
import { type Dialect, dialectOf, type LzwOptions, NO_CODE } from "./dialect.js";

/** A string is stored in links of four bytes, so most strings are written out by a single store. */
const LINK_BYTES = 4;
const IN_LINK = LINK_BYTES - 1;

export class DialectDecoder implements Codec {
  ended = false;
  readonly #dialect: Dialect;
  /** For each code: the index of its last byte, its last link, and the code of the whole links before that. */
  readonly #lastIndexes: Uint16Array;
  readonly #links: Int32Array;
  readonly #prefixes: Uint16Array;
  readonly #output: Uint8Array;
  readonly #view: DataView;
  #length = 0;
  #held = 0;
  #heldBits = 0;
  #width: number;
  #free: number;
  #previous = NO_CODE;
  #codesAtWidth = 0;
  #bytesToSkip = 0;
  #fault: string | undefined;

  constructor(dialect: Dialect) {
    const codes = 1 << dialect.widest;
    this.#dialect = dialect;
    this.#lastIndexes = new Uint16Array(codes);
    this.#links = new Int32Array(codes);
    this.#prefixes = new Uint16Array(codes);
    for (let literal = 0; literal < 1 << dialect.literalBits; literal++) this.#links[literal] = literal & BYTE_MASK;
    this.#output = new Uint8Array(PIECE_BYTES + codes + LINK_BYTES);
    this.#view = new DataView(this.#output.buffer);
    this.#width = dialect.literalBits + 1;
    this.#free = dialect.firstFree;
  }

  *push(input: Uint8Array): Generator<Uint8Array> {
    let at = 0;
    while (!this.ended && (at < input.length || this.#heldBits >= this.#width)) {
      const skipped = Math.min(this.#bytesToSkip, input.length - at);
      this.#bytesToSkip -= skipped;
      at = this.#decodeAtOneWidth(input, at + skipped);
      if (this.#length >= PIECE_BYTES || this.#fault) yield this.#takeOutput();
      // Thrown only now, so that a reader that already has all it needs never meets the rubbish after it.
      if (this.#fault) throw corrupt(this.#fault);
    }
    yield this.#takeOutput();
  }

  /** Many writers leave out the end code, so only the caller can tell whether data is missing. */
  finish(): Iterable<Uint8Array> {
    return [];
  }

  #takeOutput(): Uint8Array {
    const piece = this.#output.subarray(0, this.#length);
    this.#length = 0;
    return piece;
  }

  /** The hot loop, with its state in locals. It leaves whatever is rare to `#settle`. */
  // biome-ignore lint/complexity/noExcessiveCognitiveComplexity: calls here would put the state back in memory
  #decodeAtOneWidth(input: Uint8Array, start: number): number {
    const { lowFirst, clearCode, endCode, early, widest } = this.#dialect;
    const lastIndexes = this.#lastIndexes;
    const links = this.#links;
    const prefixes = this.#prefixes;
    const view = this.#view;
    const width = this.#width;
    const mask = (1 << width) - 1;
    const widenAt = width < widest ? mask + 1 - early : NO_CODE;
    let held = this.#held;
    let heldBits = this.#heldBits;
    let free = this.#free;
    let previous = this.#previous;
    let length = this.#length;
    let at = start;
    let codes = 0;
    let special = NO_CODE;
    while (length < PIECE_BYTES && free !== widenAt) {
      for (; heldBits < width && at < input.length; heldBits += BYTE_BITS) {
        held = lowFirst ? held | (input[at++] << heldBits) : (held << BYTE_BITS) | input[at++];
      }
      if (heldBits < width) break;
      heldBits -= width;
      const code = (lowFirst ? held : held >> heldBits) & mask;
      if (lowFirst) held >>= width;
      codes++;
      if (code === clearCode || code === endCode || code > free || (code === free && previous === NO_CODE)) {
        special = code;
        break;
      }
      // The code that is about to be defined stands for the previous string and its own first byte.
      let link = code === free ? previous : code;
      const lastIndex = lastIndexes[link];
      for (let offset = lastIndex & ~IN_LINK; offset > 0; offset -= LINK_BYTES) {
        view.setInt32(length + offset, links[link], true);
        link = prefixes[link];
      }
      view.setInt32(length, links[link], true);
      const first = links[link] & BYTE_MASK;
      length += lastIndex + 1;
      if (code === free) view.setUint8(length++, first);
      if (previous !== NO_CODE && free <= mask) {
        const index = lastIndexes[previous] + 1;
        const place = index & IN_LINK;
        lastIndexes[free] = index;
        prefixes[free] = place === 0 ? previous : prefixes[previous];
        links[free] = place === 0 ? first : links[previous] | (first << (place * BYTE_BITS));
        free++;
      }
      previous = code;
    }
    this.#held = held;
    this.#heldBits = heldBits;
    this.#free = free;
    this.#previous = previous;
    this.#length = length;
    this.#settle(special, codes, free === widenAt);
    return at;
  }

  #settle(special: number, codes: number, widen: boolean): void {
    const { clearCode, endCode, literalBits, firstFree, groupCodes } = this.#dialect;
    this.#codesAtWidth = (this.#codesAtWidth + codes) % groupCodes;
    if (special === NO_CODE) {
      if (widen) this.#setWidth(this.#width + 1);
    } else if (special === clearCode) {
      this.#setWidth(literalBits + 1);
      this.#free = firstFree;
      this.#previous = NO_CODE;
    } else if (special === endCode) {
      this.ended = true;
    } else {
      this.#fault = `expected one of the ${this.#free} LZW codes defined so far, found ${special}`;
    }
  }

  #setWidth(width: number): void {
    if (this.#codesAtWidth > 0) {
      const unusedBits = (this.#dialect.groupCodes - this.#codesAtWidth) * this.#width;
      this.#bytesToSkip = (unusedBits - this.#heldBits) / BYTE_BITS;
      this.#held = 0;
      this.#heldBits = 0;
      this.#codesAtWidth = 0;
    }
    this.#width = width;
  }
}

export class LzwDecoder extends DialectDecoder {
  constructor(options: LzwOptions = {}) {
    super(dialectOf(options));
  }
}
