import { ByteWriter, truncated } from "@pixelwright/core";

/** Which end of a byte holds the first bit. Values are stored starting from the same end. */
export type BitOrder = "high-first" | "low-first";

export const BYTE_BITS = 8;
export const BYTE_MASK = 0xff;
const WORD_BITS = 32;
/** What a 32-bit window is sure to hold, wherever in a byte it starts. */
const WINDOW_BITS = 24;
const WINDOW_MASK = 2 ** WINDOW_BITS - 1;

/** A cursor over the bits of bytes in memory. */
export class BitReader {
  readonly data: Uint8Array;
  /** In bits. */
  position = 0;
  readonly #lowFirst: boolean;

  constructor(data: Uint8Array, order: BitOrder = "high-first") {
    this.data = data;
    this.#lowFirst = order === "low-first";
  }

  /** In bits. It is negative after skipping past the end. */
  get remaining(): number {
    return this.data.length * BYTE_BITS - this.position;
  }

  /** The next 1 to 24 bits, without moving on. Bits past the end are zeros. */
  peek(count: number): number {
    const at = Math.floor(this.position / BYTE_BITS);
    const used = this.position & (BYTE_BITS - 1);
    const { data } = this;
    if (this.#lowFirst) {
      const window = data[at] | (data[at + 1] << 8) | (data[at + 2] << 16) | (data[at + 3] << 24);
      return (window >>> used) & ((1 << count) - 1);
    }
    const window = (data[at] << 24) | (data[at + 1] << 16) | (data[at + 2] << 8) | data[at + 3];
    return (window << used) >>> (WORD_BITS - count);
  }

  skip(count: number): void {
    this.position += count;
  }

  /** The next 0 to 32 bits. Reading past the end is a `truncated` error. */
  read(count: number): number {
    if (count > this.remaining) {
      throw truncated(`the data is cut short: expected ${count} bits, found ${Math.max(0, this.remaining)}`);
    }
    if (count > WINDOW_BITS) return this.#readWide(count);
    const value = count === 0 ? 0 : this.peek(count);
    this.position += count;
    return value;
  }

  /** Moves on to a multiple of `bits`, unless already at one. */
  align(bits = BYTE_BITS): void {
    this.position = Math.ceil(this.position / bits) * bits;
  }

  #readWide(count: number): number {
    const extra = count - WINDOW_BITS;
    if (this.#lowFirst) return this.read(WINDOW_BITS) + this.read(extra) * 2 ** WINDOW_BITS;
    return this.read(extra) * 2 ** WINDOW_BITS + this.read(WINDOW_BITS);
  }
}

/** Builds bytes in memory from values of any width. */
export class BitWriter {
  /** The whole bytes written so far. Clearing it leaves the unfinished byte alone. */
  readonly output = new ByteWriter();
  readonly #lowFirst: boolean;
  #held = 0;
  #heldBits = 0;
  #wholeBytes = 0;

  constructor(order: BitOrder = "high-first") {
    this.#lowFirst = order === "low-first";
  }

  /** The bits written since the start. */
  get position(): number {
    return this.#wholeBytes * BYTE_BITS + this.#heldBits;
  }

  /** Writes the low 0 to 32 bits of `value`. */
  write(value: number, count: number): this {
    if (count > WINDOW_BITS) return this.#writeWide(value, count);
    const bits = value & ((1 << count) - 1);
    this.#held = this.#lowFirst ? this.#held | (bits << this.#heldBits) : (this.#held << count) | bits;
    this.#heldBits += count;
    while (this.#heldBits >= BYTE_BITS) {
      this.#heldBits -= BYTE_BITS;
      this.#wholeBytes++;
      this.output.u8(this.#lowFirst ? this.#held : this.#held >>> this.#heldBits);
      if (this.#lowFirst) this.#held >>>= BYTE_BITS;
    }
    return this;
  }

  /** Pads the unfinished byte with zeros. */
  align(): this {
    return this.write(0, (BYTE_BITS - this.#heldBits) % BYTE_BITS);
  }

  /** Pads the last byte, and returns a view that is good until the next write. */
  toBytes(): Uint8Array {
    return this.align().output.toBytes();
  }

  #writeWide(value: number, count: number): this {
    const [low, high, extra] = [value & WINDOW_MASK, value >>> WINDOW_BITS, count - WINDOW_BITS];
    if (this.#lowFirst) return this.write(low, WINDOW_BITS).write(high, extra);
    return this.write(high, extra).write(low, WINDOW_BITS);
  }
}

const REVERSED = new Uint8Array(BYTE_MASK + 1);
for (let byte = 1; byte <= BYTE_MASK; byte++) REVERSED[byte] = (REVERSED[byte >> 1] >> 1) | (byte << (BYTE_BITS - 1));

/** A copy with the bits of each byte in the opposite order. */
export function reverseBits(bytes: Uint8Array): Uint8Array {
  const reversed = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) reversed[at] = REVERSED[bytes[at]];
  return reversed;
}
