import { BYTE_BITS } from "../bits.js";
import { type Codec, PIECE_BYTES } from "../codec.js";
import { type Dialect, dialectOf, type LzwOptions, NO_CODE } from "./dialect.js";

/** The table is cleared here, before any reader would widen its codes to 13 bits. */
const FULL = 4094;
/** A row of the table has a slot for every code. Its odd length spreads the rows over the processor's cache. */
const ROW_SLOTS = 4096 + 32;
const WORD_BITS = 32;
const SIGN_SHIFT = WORD_BITS - 1;
const IN_BYTE = BYTE_BITS - 1;

/** Every value must fit in `literalBits`. It can be used again after `finish`, for another stream. */
export class LzwEncoder implements Codec {
  readonly #dialect: Dialect;
  /** By a string's last byte and the code of the rest: its own code, or 0. Only the slots in use are ever touched. */
  readonly #table: Uint16Array;
  /** By code: its slot in the table, and its prefix, which is the code that is written when it is defined. */
  readonly #slots = new Int32Array(FULL);
  readonly #prefixes = new Uint16Array(FULL);
  readonly #output = new Uint8Array(2 * PIECE_BYTES);
  readonly #view = new DataView(this.#output.buffer);
  /** The bits written to the output, whose unfinished byte is also in `#held`. */
  #position = 0;
  #held = 0;
  #free: number;
  #prefix = NO_CODE;

  constructor(options: LzwOptions = {}) {
    this.#dialect = dialectOf(options);
    this.#table = new Uint16Array(ROW_SLOTS << this.#dialect.literalBits);
    this.#free = this.#dialect.firstFree;
  }

  *push(input: Uint8Array): Generator<Uint8Array> {
    let at = 0;
    if (this.#prefix === NO_CODE && input.length > 0) {
      this.#writeCode(this.#dialect.clearCode);
      this.#prefix = input[at++];
    }
    while (at < input.length) {
      const first = this.#free;
      at = this.#match(input, at);
      this.#writePrefixes(first, this.#free);
      if (this.#free === FULL) this.#clear();
      if (this.#position >= PIECE_BYTES * BYTE_BITS || at === input.length) yield this.#takeOutput();
    }
  }

  *finish(): Generator<Uint8Array> {
    const { clearCode, endCode } = this.#dialect;
    this.#writeCode(this.#prefix === NO_CODE ? clearCode : this.#prefix);
    // A reader defines a code after the last string too, and may widen for it.
    if (this.#prefix !== NO_CODE) this.#free++;
    if (this.#free === FULL) this.#clear();
    this.#writeCode(endCode);
    this.#position += IN_BYTE;
    yield this.#takeOutput();
    this.#forget();
    this.#position = 0;
    this.#held = 0;
    this.#prefix = NO_CODE;
  }

  #takeOutput(): Uint8Array {
    const piece = this.#output.subarray(0, Math.floor(this.#position / BYTE_BITS));
    this.#position %= BYTE_BITS;
    return piece;
  }

  /** Defines codes until the input ends or the table is full. No processor can foresee a match, so masks replace branches. */
  #match(input: Uint8Array, start: number): number {
    const table = this.#table;
    const slots = this.#slots;
    const prefixes = this.#prefixes;
    const end = input.length | 0;
    let prefix = this.#prefix | 0;
    let free = this.#free | 0;
    let at = start | 0;
    for (; at < end && free < FULL; at++) {
      const byte = input[at];
      const slot = (byte * ROW_SLOTS + prefix) | 0;
      const code = table[slot];
      const isNew = (code - 1) >> SIGN_SHIFT;
      table[slot] = code | (free & isNew);
      slots[free] = slot;
      prefixes[free] = prefix;
      prefix = code | (byte & isNew);
      free = (free - isNew) | 0;
    }
    this.#prefix = prefix;
    this.#free = free;
    return at;
  }

  #clear(): void {
    this.#writeCode(this.#dialect.clearCode);
    this.#forget();
  }

  #forget(): void {
    const table = this.#table;
    const slots = this.#slots;
    const { firstFree } = this.#dialect;
    for (let code = this.#free - 1; code >= firstFree; code--) table[slots[code]] = 0;
    this.#free = firstFree;
  }

  #widthAt(free: number): number {
    return WORD_BITS - Math.clz32(free + this.#dialect.early - 1);
  }

  #writeCode(code: number): void {
    this.#pack(Uint16Array.of(code), this.#widthAt(this.#free));
  }

  #writePrefixes(first: number, end: number): void {
    for (let code = first; code < end; ) {
      const width = this.#widthAt(code);
      const next = Math.min(end, (1 << width) + 1 - this.#dialect.early);
      this.#pack(this.#prefixes.subarray(code, next), width);
      code = next;
    }
  }

  /** Always stores a whole word, which is quicker than asking how many bytes are complete. */
  #pack(codes: Uint16Array, width: number): void {
    const view = this.#view;
    const { lowFirst } = this.#dialect;
    let position = this.#position | 0;
    let held = this.#held | 0;
    for (let at = 0; at < codes.length; at++) {
      const bits = (position & IN_BYTE) + width;
      if (lowFirst) {
        held |= codes[at] << (position & IN_BYTE);
        view.setInt32(position >> 3, held, true);
        held >>= bits & -BYTE_BITS;
      } else {
        held = (held << width) | codes[at];
        view.setInt32(position >> 3, held << (WORD_BITS - bits));
      }
      position = (position + width) | 0;
    }
    this.#position = position;
    this.#held = held;
  }
}
