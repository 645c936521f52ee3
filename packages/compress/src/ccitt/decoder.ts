import { concatBytes, corrupt, truncated } from "@pixelwright/core";
import { BitReader, BYTE_BITS } from "../bits.js";
import { type Codec, PIECE_BYTES } from "../codec.js";
import { END_OF_LINE } from "./codes.js";
import { type CcittOptions, Line } from "./line.js";
import { readOneDimensional, readTwoDimensional } from "./line-reader.js";

export interface CcittDecoderOptions extends CcittOptions {
  /** The rows to decode, where that is known. Whatever follows them is not looked at. */
  readonly rows?: number;
  /**
   * Hears of a row that does not have `columns` pixels, which is then cut, or completed in white. Without it, such a
   * row is a `corrupt` error. Only Group 3 can find the next row after an invalid code, so elsewhere that always is.
   */
  onUnevenRow?(row: number, pixels: number): void;
}

/** No code word but the end of a line has this many zeros in a row. */
const END_ZEROS = END_OF_LINE.length - 1;
/** A decision is final only when this many bits follow it, since the reader looks ahead. */
const LOOK_AHEAD_BITS = 32;

/** It ends at the end-of-page code, or where the data does. */
export class CcittDecoder implements Codec {
  ended = false;
  readonly #options: CcittDecoderOptions;
  readonly #hasEndsOfLine: boolean;
  readonly #rowBytes: number;
  readonly #output: Uint8Array;
  #length = 0;
  #bits = new BitReader(new Uint8Array());
  #line: Line;
  #reference: Line;
  #row = 0;
  #lostStep = false;

  constructor(options: CcittDecoderOptions) {
    this.#options = options;
    this.#hasEndsOfLine = options.scheme === "group3" || options.scheme === "group3-2d";
    this.#rowBytes = Math.ceil(options.columns / BYTE_BITS);
    this.#output = new Uint8Array(PIECE_BYTES + this.#rowBytes);
    this.#line = new Line(options.columns);
    this.#reference = new Line(options.columns);
  }

  push(input: Uint8Array): Iterable<Uint8Array> {
    if (this.ended) return [];
    // Whole words are dropped, so that alignment holds.
    const { data, position } = this.#bits;
    const kept = position % LOOK_AHEAD_BITS;
    this.#bits = new BitReader(concatBytes([data.subarray((position - kept) / BYTE_BITS), input]));
    this.#bits.position = kept;
    return this.#decodeRows(false);
  }

  finish(): Iterable<Uint8Array> {
    return this.#decodeRows(true);
  }

  *#decodeRows(last: boolean): Generator<Uint8Array> {
    const bits = this.#bits;
    while (!this.ended) {
      const start = bits.position;
      const pixels = this.#readRow();
      if (!last && bits.remaining < LOOK_AHEAD_BITS) {
        bits.position = start;
        break;
      }
      // Good rows go first: their reader may want no more, and then what follows them does not matter.
      if (pixels !== this.#options.columns || this.#length >= PIECE_BYTES) yield this.#takeOutput();
      if (pixels === undefined) this.ended = true;
      else this.#acceptRow(pixels);
    }
    yield this.#takeOutput();
  }

  #takeOutput(): Uint8Array {
    const piece = this.#output.subarray(0, this.#length);
    this.#length = 0;
    return piece;
  }

  /** The pixels in the next row, or undefined at the end. It changes nothing that reading the row again would need. */
  #readRow(): number | undefined {
    const { scheme, columns, alignment = 1 } = this.#options;
    const bits = this.#bits;
    if (this.#hasEndsOfLine) this.#skipEndOfLine();
    else bits.align(alignment);
    const twoDimensional = scheme === "group3-2d" ? this.#readTag() : scheme === "group4";
    if (bits.peek(END_ZEROS) === 0 && !this.#skipLeadingEndsOfLine()) return undefined;
    this.#line.count = 0;
    if (twoDimensional) return readTwoDimensional(bits, this.#line, this.#reference, columns);
    return readOneDimensional(bits, this.#line, columns);
  }

  #readTag(): boolean {
    const twoDimensional = this.#bits.peek(1) === 0;
    this.#bits.skip(1);
    return twoDimensional;
  }

  /** Fax modems may send several ends of line before the first row, where they cannot mean the end of the page. */
  #skipLeadingEndsOfLine(): boolean {
    if (this.#row > 0 || !this.#hasEndsOfLine) return false;
    while (this.#bits.remaining > 0 && this.#bits.peek(END_ZEROS) === 0) {
      this.#skipEndOfLine();
      if (this.#options.scheme === "group3-2d") this.#readTag();
    }
    return this.#bits.remaining > 0;
  }

  /** The code is optional, as it is in PDF, unless it is needed to get back in step. */
  #skipEndOfLine(): void {
    const bits = this.#bits;
    while (this.#lostStep && bits.peek(END_ZEROS) !== 0) bits.skip(1);
    if (bits.peek(END_ZEROS) !== 0) return;
    while (bits.remaining > 0 && bits.peek(1) === 0) bits.skip(1);
    bits.skip(1);
  }

  #acceptRow(pixels: number): void {
    const line = this.#line;
    this.#lostStep = pixels !== this.#options.columns;
    if (this.#lostStep) this.#reportUnevenRow(pixels);
    if (pixels < this.#options.columns && line.color === 1) line.add(pixels);
    line.close();
    this.#output.fill(0, this.#length, this.#length + this.#rowBytes);
    line.paint(this.#output, this.#length);
    this.#length += this.#rowBytes;
    this.#line = this.#reference;
    this.#reference = line;
    this.ended = ++this.#row === this.#options.rows;
  }

  #reportUnevenRow(pixels: number): void {
    const { columns, onUnevenRow } = this.#options;
    if (pixels < columns && this.#bits.remaining < END_OF_LINE.length) {
      throw truncated(`the CCITT data ends inside row ${this.#row}`);
    }
    if (!onUnevenRow || (pixels < columns && !this.#hasEndsOfLine)) {
      throw corrupt(`expected CCITT codes for ${columns} pixels in row ${this.#row}, found ${pixels}`);
    }
    onUnevenRow(this.#row, pixels);
  }
}
