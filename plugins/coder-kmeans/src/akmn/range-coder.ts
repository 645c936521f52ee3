// A binary arithmetic coder over a 32-bit interval, which sheds its top byte whenever both ends agree on it.
import { type ByteReader, ByteWriter } from "@pixelwright/core";

/** A probability is a whole number strictly between 0 and this. */
export const CERTAIN = 65_536;

const BYTE_VALUES = 256;
const INTERVAL_BYTES = 4;
const TOP_SHIFT = 24;
const BYTE_BITS = 8;

/** Codes one bit, given the probability that it is 1, and returns it. A decoder ignores the bit that it is given. */
export interface BitCoder {
  code(bit: number, probability: number): number;
}

abstract class Interval implements BitCoder {
  protected low = 0;
  #high = 2 ** 32 - 1;

  code(given: number, probability: number): number {
    const middle = this.low + Math.floor(((this.#high - this.low) * probability) / CERTAIN);
    const bit = this.choose(given, middle);
    if (bit) this.#high = middle;
    else this.low = middle + 1;
    while (this.low >>> TOP_SHIFT === this.#high >>> TOP_SHIFT) {
      this.shed(this.low >>> TOP_SHIFT);
      this.low = (this.low << BYTE_BITS) >>> 0;
      this.#high = ((this.#high << BYTE_BITS) | (BYTE_VALUES - 1)) >>> 0;
    }
    return bit;
  }

  protected abstract choose(given: number, middle: number): number;
  protected abstract shed(byte: number): void;
}

export class RangeEncoder extends Interval {
  readonly #output = new ByteWriter();

  finish(): Uint8Array {
    return this.#output.u32(this.low).toBytes();
  }

  protected choose(given: number): number {
    return given;
  }

  protected shed(byte: number): void {
    this.#output.u8(byte);
  }
}

export class RangeDecoder extends Interval {
  readonly #input: ByteReader;
  #value = 0;

  constructor(input: ByteReader) {
    super();
    this.#input = input;
    for (let byte = 0; byte < INTERVAL_BYTES; byte++) this.shed();
  }

  protected choose(_given: number, middle: number): number {
    return this.#value <= middle ? 1 : 0;
  }

  protected shed(): void {
    this.#value = ((this.#value << BYTE_BITS) | this.#input.u8()) >>> 0;
  }
}
