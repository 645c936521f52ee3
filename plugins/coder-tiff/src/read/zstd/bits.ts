// Zstandard packs bits from the low end of each byte, and reads most of them from the last one back (RFC 8878, 4.1).
import { corrupt } from "@pixelwright/core";

const WIDEST_FIELD = 24;

export const highestBit = (value: number): number => 31 - Math.clz32(value);

/** Up to 24 bits from the bit `start`. Those past the end are zeros. */
export function bitsAt(bytes: Uint8Array, start: number, count: number): number {
  const at = start >> 3;
  const word = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
  return (word >>> (start & 7)) & ((1 << count) - 1);
}

export class BackwardBits {
  /** Negative once more bits have been taken than there are. Those are zeros. */
  remaining: number;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    const last = bytes.at(-1);
    if (!last) throw corrupt("expected a Zstandard bit stream to end with a marker bit");
    this.#bytes = bytes;
    this.remaining = (bytes.length - 1) * 8 + highestBit(last);
  }

  peek(count: number): number {
    const start = this.remaining - count;
    if (start >= 0) return bitsAt(this.#bytes, start, count);
    return this.remaining > 0 ? bitsAt(this.#bytes, 0, this.remaining) << -start : 0;
  }

  read(count: number): number {
    if (count > WIDEST_FIELD) return this.read(count - WIDEST_FIELD) * 2 ** WIDEST_FIELD + this.read(WIDEST_FIELD);
    const value = this.peek(count);
    this.remaining -= count;
    return value;
  }

  /** The only check that the format has on its entropy coding, and a strong one. */
  expectEnd(): void {
    if (this.remaining !== 0) throw corrupt("the Zstandard data is damaged: a bit stream has the wrong length");
  }
}
