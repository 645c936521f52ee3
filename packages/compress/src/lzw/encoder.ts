import { BYTE_BITS } from "../bits.js";
import { type Codec, PIECE_BYTES } from "../codec.js";
import { type Dialect, dialectOf, type LzwOptions, NO_CODE } from "./dialect.js";

/** A slot holds a string (its prefix's code and its last byte) above that string's own code, or 0 when empty. */
const CODE_BITS = 12;
const CODE_MASK = (1 << CODE_BITS) - 1;
/** Eight slots for each code keep collisions, and so mispredicted branches, rare. */
const SLOT_BITS = 15;
const SLOT_MASK = (1 << SLOT_BITS) - 1;
const HASH_SHIFT = 32 - SLOT_BITS;
const GOLDEN_RATIO = 0x9e3779b1 | 0;
/** The table is cleared here, before any reader would widen its codes to 13 bits. */
const FULL = 4094;
const WORD_BITS = 32;

/** Every value must fit in `literalBits`. It can be used again after `finish`, for another stream. */
export class LzwEncoder implements Codec {
  readonly #dialect: Dialect;
  readonly #slots = new Int32Array(SLOT_MASK + 1);
  readonly #output = new Uint8Array(2 * PIECE_BYTES);
  readonly #view = new DataView(this.#output.buffer);
  /** The bits written to the output, whose unfinished byte is also in `#held`. */
  #position = 0;
  #held = 0;
  #width = 0;
  #free = 0;
  #prefix = NO_CODE;

  constructor(options: LzwOptions = {}) {
    this.#dialect = dialectOf(options);
  }

  *push(input: Uint8Array): Generator<Uint8Array> {
    for (let at = 0; at < input.length; at += PIECE_BYTES) {
      this.#encode(input.subarray(at, at + PIECE_BYTES));
      yield this.#takeOutput();
    }
  }

  *finish(): Generator<Uint8Array> {
    if (this.#prefix === NO_CODE) {
      this.#start();
    } else {
      this.#write(this.#prefix);
      this.#defineCode();
    }
    this.#write(this.#dialect.endCode);
    this.#position += BYTE_BITS - 1;
    yield this.#takeOutput();
    this.#position = 0;
    this.#held = 0;
    this.#prefix = NO_CODE;
  }

  #takeOutput(): Uint8Array {
    const piece = this.#output.subarray(0, Math.floor(this.#position / BYTE_BITS));
    this.#position %= BYTE_BITS;
    return piece;
  }

  #encode(input: Uint8Array): void {
    const slots = this.#slots;
    const continuing = this.#prefix !== NO_CODE;
    if (!continuing) this.#start();
    let prefix = continuing ? this.#prefix : input[0];
    for (let at = continuing ? 0 : 1; at < input.length; at++) {
      const byte = input[at];
      const string = (prefix << BYTE_BITS) | byte;
      let slot = Math.imul(string, GOLDEN_RATIO) >>> HASH_SHIFT;
      let entry = slots[slot];
      while (entry !== 0 && entry >>> CODE_BITS !== string) {
        slot = (slot + 1) & SLOT_MASK;
        entry = slots[slot];
      }
      if (entry !== 0) {
        prefix = entry & CODE_MASK;
        continue;
      }
      slots[slot] = (string << CODE_BITS) | this.#free;
      this.#write(prefix);
      this.#defineCode();
      prefix = byte;
    }
    this.#prefix = prefix;
  }

  #defineCode(): void {
    this.#free++;
    if (this.#free === FULL) this.#clear();
    else if (this.#free + this.#dialect.early > 1 << this.#width) this.#width++;
  }

  #start(): void {
    this.#width = this.#dialect.literalBits + 1;
    this.#clear();
  }

  #clear(): void {
    this.#write(this.#dialect.clearCode);
    this.#slots.fill(0);
    this.#width = this.#dialect.literalBits + 1;
    this.#free = this.#dialect.firstFree;
  }

  /** Always stores a whole word, which is quicker than asking how many bytes are complete. */
  #write(code: number): void {
    const at = this.#position >> 3;
    const partial = this.#position & (BYTE_BITS - 1);
    const bits = partial + this.#width;
    this.#position += this.#width;
    if (this.#dialect.lowFirst) {
      const word = this.#held | (code << partial);
      this.#view.setInt32(at, word, true);
      this.#held = word >> (bits & -BYTE_BITS);
    } else {
      const word = (this.#held << this.#width) | code;
      this.#view.setInt32(at, word << (WORD_BITS - bits));
      this.#held = word & CODE_MASK;
    }
  }
}
