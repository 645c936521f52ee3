// Five printable characters for every four bytes (ISO 32000-1, 7.4.3).
import { ByteWriter, corrupt } from "@pixelwright/core";
import { BYTE_BITS } from "./bits.js";
import { type Codec, drain, PIECE_BYTES } from "./codec.js";

const BASE = 85;
const GROUP_BYTES = 4;
const GROUP_DIGITS = 5;
const BYTE_VALUES = 256;
const LARGEST_GROUP = 0xffff_ffff;
const LINE_LENGTH = 72;
const WEIGHTS = [BASE ** 4, BASE ** 3, BASE ** 2, BASE, 1];
const [FIRST_DIGIT, FOUR_ZEROS, END, SPACE, NEWLINE, PERCENT] = Array.from("!z~ \n%", (text) => text.charCodeAt(0));

/** Writes lines of at most 74 characters, and ends with `~>`. */
export class Ascii85Encoder implements Codec {
  readonly #output = new ByteWriter();
  #group = 0;
  #count = 0;
  #column = 0;

  *push(input: Uint8Array): Generator<Uint8Array> {
    for (let at = 0; at < input.length; at += PIECE_BYTES) {
      this.#encode(input.subarray(at, at + PIECE_BYTES));
      yield* drain(this.#output);
    }
  }

  *finish(): Generator<Uint8Array> {
    if (this.#count > 0) this.#writeDigits(this.#group * BYTE_VALUES ** (GROUP_BYTES - this.#count), this.#count + 1);
    yield* drain(this.#output.latin1("~>"));
  }

  #encode(input: Uint8Array): void {
    for (const byte of input) {
      this.#group = this.#group * BYTE_VALUES + byte;
      if (++this.#count < GROUP_BYTES) continue;
      if (this.#group === 0) this.#writeCharacter(FOUR_ZEROS);
      else this.#writeDigits(this.#group, GROUP_DIGITS);
      this.#group = 0;
      this.#count = 0;
    }
  }

  #writeDigits(group: number, count: number): void {
    for (let digit = 0; digit < count; digit++) {
      this.#writeCharacter(FIRST_DIGIT + (((group / WEIGHTS[digit]) >>> 0) % BASE));
    }
  }

  #writeCharacter(character: number): void {
    if (this.#column >= LINE_LENGTH) {
      this.#output.u8(NEWLINE);
      this.#column = 0;
    }
    // A print spooler would take a line that starts with "%" for a comment.
    if (this.#column === 0 && character === PERCENT) {
      this.#output.u8(SPACE);
      this.#column++;
    }
    this.#output.u8(character);
    this.#column++;
  }
}

/** Skips white space, and stops at `~`. */
export class Ascii85Decoder implements Codec {
  ended = false;
  readonly #output = new ByteWriter();
  #group = 0;
  #count = 0;

  *push(input: Uint8Array): Generator<Uint8Array> {
    for (let at = 0; at < input.length && !this.ended; at++) {
      if (input[at] > SPACE) this.#decode(input[at]);
      if (this.#output.length >= PIECE_BYTES) yield* drain(this.#output);
    }
    yield* drain(this.#output);
  }

  finish(): Iterable<Uint8Array> {
    return this.push(Uint8Array.of(END));
  }

  #decode(character: number): void {
    const digit = character - FIRST_DIGIT;
    if (digit < BASE) {
      this.#group = this.#group * BASE + digit;
      if (++this.#count === GROUP_DIGITS) this.#writeGroup();
    } else if (character === FOUR_ZEROS && this.#count === 0) {
      this.#output.u32(0);
    } else if (character === END && this.#count !== 1) {
      if (this.#count > 0) this.#writeGroup();
      this.ended = true;
    } else {
      throw corrupt(`expected an ASCII85 digit, found "${String.fromCharCode(character)}"`);
    }
  }

  /** A short group is completed with the highest digit, which undoes the encoder's rounding down. */
  #writeGroup(): void {
    const group = (this.#group + 1) * BASE ** (GROUP_DIGITS - this.#count) - 1;
    if (group > LARGEST_GROUP) throw corrupt(`expected an ASCII85 group that fits in four bytes, found ${group}`);
    for (let byte = 1; byte < this.#count; byte++) this.#output.u8(group >>> ((GROUP_BYTES - byte) * BYTE_BITS));
    this.#group = 0;
    this.#count = 0;
  }
}
