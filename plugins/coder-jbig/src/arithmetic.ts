// The adaptive arithmetic coder: T.82, 6.8. A context's byte holds its state above its more probable symbol.
import { BitReader, qmStates } from "@pixelwright/compress";

const REGISTER_BITS = 16;
const WHOLE = 1 << REGISTER_BITS;
const HALF = WHOLE / 2;
const BYTE_BITS = 8;
const BYTE_MASK = 0xff;
/** The encoder's register has three spacer bits between its fraction and the byte that is nearly ready. */
const SPACER_BITS = 3;
const OUTPUT_SHIFT = REGISTER_BITS + SPACER_BITS;

const { intervals, afterLessProbable, afterMoreProbable } = qmStates();

/** Decodes one stripe, whose data goes on in zeros for as long as it is read. */
export class ArithmeticDecoder {
  readonly #bits: BitReader;
  readonly #contexts: Uint8Array;
  #range = WHOLE;
  #code: number;

  constructor(data: Uint8Array, contexts: Uint8Array) {
    this.#bits = new BitReader(data);
    this.#contexts = contexts;
    this.#code = this.#take(REGISTER_BITS);
  }

  decode(index: number): number {
    const context = this.#contexts[index];
    const interval = intervals[context];
    const lower = this.#range - interval;
    const isLower = this.#code < lower;
    this.#range = isLower ? lower : interval;
    if (isLower && lower >= HALF) return context & 1;
    // The more probable symbol has the larger part, which is the lower one but for rare cases.
    const isMoreProbable = isLower === lower >= interval;
    this.#contexts[index] = (isMoreProbable ? afterMoreProbable : afterLessProbable)[context];
    const shift = Math.clz32(this.#range) - REGISTER_BITS;
    this.#range <<= shift;
    this.#code = ((isLower ? this.#code : this.#code - lower) << shift) | this.#take(shift);
    return (context & 1) ^ (isMoreProbable ? 0 : 1);
  }

  #take(count: number): number {
    const bits = this.#bits.peek(count);
    this.#bits.skip(count);
    return bits;
  }
}

/** Encodes one stripe. */
export class ArithmeticEncoder {
  readonly #bytes: number[] = [];
  readonly #contexts: Uint8Array;
  #range = WHOLE;
  #code = 0;
  #shiftsToByte = BYTE_BITS + SPACER_BITS;

  constructor(contexts: Uint8Array) {
    this.#contexts = contexts;
  }

  encode(index: number, bit: number): void {
    const context = this.#contexts[index];
    const interval = intervals[context];
    const isMoreProbable = bit === (context & 1);
    this.#range -= interval;
    if (isMoreProbable && this.#range >= HALF) return;
    if (isMoreProbable !== this.#range >= interval) {
      this.#code += this.#range;
      this.#range = interval;
    }
    this.#contexts[index] = (isMoreProbable ? afterMoreProbable : afterLessProbable)[context];
    for (; this.#range < HALF; this.#range <<= 1) this.#shift();
  }

  /** Picks the value in the interval that ends in the most zeros, since those need not be written. */
  finish(): readonly number[] {
    const round = (this.#code + this.#range - 1) & -WHOLE;
    this.#code = round < this.#code ? round + HALF : round;
    while (this.#code !== 0) this.#shift();
    while (this.#bytes.at(-1) === 0) this.#bytes.pop();
    return this.#bytes;
  }

  #shift(): void {
    this.#code <<= 1;
    if (--this.#shiftsToByte > 0) return;
    const bytes = this.#bytes;
    bytes.push(this.#code >> OUTPUT_SHIFT);
    for (let at = bytes.length - 1; bytes[at] > BYTE_MASK; at--) {
      bytes[at] &= BYTE_MASK;
      bytes[at - 1]++;
    }
    this.#code &= (1 << OUTPUT_SHIFT) - 1;
    this.#shiftsToByte = BYTE_BITS;
  }
}
