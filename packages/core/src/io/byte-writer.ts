import type { ByteOrder } from "./byte-reader.js";
import { encodeLatin1 } from "./bytes.js";

const FIRST_CAPACITY = 256;

/** Builds bytes in memory, growing as needed. */
export class ByteWriter {
  #data = new Uint8Array(FIRST_CAPACITY);
  #view = new DataView(this.#data.buffer);
  #length = 0;
  readonly #little: boolean;

  constructor(order: ByteOrder = "big") {
    this.#little = order === "little";
  }

  get length(): number {
    return this.#length;
  }

  /** The integer methods take signed values too, and write them in two's complement. */
  u8(value: number): this {
    const at = this.#extend(Uint8Array.BYTES_PER_ELEMENT);
    this.#data[at] = value;
    return this;
  }

  u16(value: number): this {
    const at = this.#extend(Uint16Array.BYTES_PER_ELEMENT);
    this.#view.setUint16(at, value, this.#little);
    return this;
  }

  u32(value: number): this {
    const at = this.#extend(Uint32Array.BYTES_PER_ELEMENT);
    this.#view.setUint32(at, value, this.#little);
    return this;
  }

  u64(value: number): this {
    const at = this.#extend(BigUint64Array.BYTES_PER_ELEMENT);
    this.#view.setBigUint64(at, BigInt(value), this.#little);
    return this;
  }

  f32(value: number): this {
    const at = this.#extend(Float32Array.BYTES_PER_ELEMENT);
    this.#view.setFloat32(at, value, this.#little);
    return this;
  }

  f64(value: number): this {
    const at = this.#extend(Float64Array.BYTES_PER_ELEMENT);
    this.#view.setFloat64(at, value, this.#little);
    return this;
  }

  bytes(bytes: ArrayLike<number>): this {
    const at = this.#extend(bytes.length);
    this.#data.set(bytes, at);
    return this;
  }

  latin1(text: string): this {
    return this.bytes(encodeLatin1(text));
  }

  fill(count: number, value = 0): this {
    const at = this.#extend(count);
    this.#data.fill(value, at, this.#length);
    return this;
  }

  /** A view of what has been written, good until the next write. */
  toBytes(): Uint8Array {
    return this.#data.subarray(0, this.#length);
  }

  /** Starts again from nothing, in the same memory. */
  clear(): this {
    this.#length = 0;
    return this;
  }

  #extend(count: number): number {
    const at = this.#length;
    this.#length += count;
    if (this.#length > this.#data.length) {
      const larger = new Uint8Array(Math.max(this.#length, this.#data.length * 2));
      larger.set(this.#data);
      this.#data = larger;
      this.#view = new DataView(larger.buffer);
    }
    return at;
  }
}
