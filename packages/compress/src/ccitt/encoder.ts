import { BitWriter, BYTE_BITS } from "../bits.js";
import { type Codec, drain, PIECE_BYTES } from "../codec.js";
import {
  type CodeTable,
  codeTables,
  END_OF_LINE,
  FARTHEST_VERTICAL,
  HORIZONTAL,
  LONGEST_MAKE_UP,
  MAKE_UP_STEP,
  makeUpSymbol,
  PASS,
} from "./codes.js";
import { type CcittOptions, Line } from "./line.js";

export interface CcittEncoderOptions extends CcittOptions {
  /** Whether Group 3 and Group 4 data finish with their end-of-page code. They do by default. */
  readonly endOfPage?: boolean;
}

/** T.4's K, at a value that every resolution allows: one row in this many is coded without reference to the last. */
const ROWS_PER_FRESH_START = 2;
const ENDS_OF_LINE_IN_END_OF_PAGE = { huffman: 0, group3: 6, "group3-2d": 6, group4: 2 };

export class CcittEncoder implements Codec {
  readonly #options: CcittEncoderOptions;
  readonly #tables = codeTables();
  readonly #bits = new BitWriter();
  readonly #pixels: Uint8Array;
  #filled = 0;
  #line: Line;
  #reference: Line;
  #row = 0;

  constructor(options: CcittEncoderOptions) {
    this.#options = options;
    this.#pixels = new Uint8Array(Math.ceil(options.columns / BYTE_BITS));
    this.#line = new Line(options.columns);
    this.#reference = new Line(options.columns);
  }

  *push(input: Uint8Array): Generator<Uint8Array> {
    for (let at = 0; at < input.length; ) {
      const part = input.subarray(at, at + this.#pixels.length - this.#filled);
      this.#pixels.set(part, this.#filled);
      at += part.length;
      this.#filled = (this.#filled + part.length) % this.#pixels.length;
      if (this.#filled === 0) this.#writeRow();
      if (this.#bits.output.length >= PIECE_BYTES) yield* drain(this.#bits.output);
    }
  }

  *finish(): Generator<Uint8Array> {
    const { scheme, endOfPage = true } = this.#options;
    for (let count = 0; endOfPage && count < ENDS_OF_LINE_IN_END_OF_PAGE[scheme]; count++) this.#writeEndOfLine(false);
    yield* drain(this.#bits.align().output);
  }

  #writeRow(): void {
    const { scheme } = this.#options;
    const line = this.#line;
    line.scan(this.#pixels);
    const twoDimensional = scheme === "group4" || (scheme === "group3-2d" && this.#row % ROWS_PER_FRESH_START !== 0);
    const hasEndOfLine = scheme === "group3" || scheme === "group3-2d";
    if (hasEndOfLine) {
      this.#pad(END_OF_LINE.length);
      this.#writeEndOfLine(twoDimensional);
    }
    if (twoDimensional) this.#writeTwoDimensional();
    else this.#writeOneDimensional();
    if (!hasEndOfLine) this.#pad(0);
    this.#line = this.#reference;
    this.#reference = line;
    this.#row++;
  }

  /** Writes zeros so that the output is aligned after `following` more bits. */
  #pad(following: number): void {
    const { alignment = 1 } = this.#options;
    const position = this.#bits.position + following;
    this.#bits.write(0, (alignment - (position % alignment)) % alignment);
  }

  #writeEndOfLine(twoDimensional: boolean): void {
    this.#bits.write(END_OF_LINE.word, END_OF_LINE.length);
    if (this.#options.scheme === "group3-2d") this.#bits.write(twoDimensional ? 0 : 1, 1);
  }

  #writeOneDimensional(): void {
    const { changes, count } = this.#line;
    for (let index = 0; index <= count; index++) {
      this.#writeRun(changes[index] - (index === 0 ? 0 : changes[index - 1]), index & 1);
    }
  }

  /** The flow chart of T.4, figure 7. */
  #writeTwoDimensional(): void {
    const { changes } = this.#line;
    const reference = this.#reference;
    const { modes } = this.#tables;
    for (let column = -1, next = 0, above = 0; column < this.#options.columns; ) {
      const color = next & 1;
      above = reference.changeAfter(column, color, above);
      const shift = changes[next] - reference.changes[above];
      if (reference.changes[above + 1] < changes[next]) {
        this.#writeSymbol(modes, PASS);
        column = reference.changes[above + 1];
      } else if (Math.abs(shift) <= FARTHEST_VERTICAL) {
        this.#writeSymbol(modes, shift + FARTHEST_VERTICAL);
        column = changes[next++];
      } else {
        this.#writeSymbol(modes, HORIZONTAL);
        this.#writeRun(changes[next] - Math.max(column, 0), color);
        this.#writeRun(changes[next + 1] - changes[next], color ^ 1);
        column = changes[next + 1];
        next += 2;
      }
    }
  }

  #writeRun(run: number, color: number): void {
    const table = this.#tables.runs[color];
    let left = run;
    while (left >= MAKE_UP_STEP) {
      const part = Math.min(LONGEST_MAKE_UP, left - (left % MAKE_UP_STEP));
      this.#writeSymbol(table, makeUpSymbol(part));
      left -= part;
    }
    this.#writeSymbol(table, left);
  }

  #writeSymbol({ words, lengths }: CodeTable, symbol: number): void {
    this.#bits.write(words[symbol], lengths[symbol]);
  }
}
