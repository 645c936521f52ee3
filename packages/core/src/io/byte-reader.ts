import { corrupt, truncated } from "../errors.js";
import { decodeLatin1 } from "./bytes.js";

export type ByteOrder = "big" | "little";

/** A cursor over bytes in memory. Reading past their end is a `truncated` error. */
export class ByteReader {
  readonly data: Uint8Array;
  position = 0;
  readonly #view: DataView;
  readonly #little: boolean;

  constructor(data: Uint8Array, order: ByteOrder = "big") {
    this.data = data;
    this.#view = new DataView(data.buffer, data.byteOffset, data.length);
    this.#little = order === "little";
  }

  get remaining(): number {
    return this.data.length - this.position;
  }

  seek(position: number): this {
    this.position = 0;
    return this.skip(position);
  }

  skip(length: number): this {
    this.#advance(length);
    return this;
  }

  /** A view of the next bytes, not a copy. */
  bytes(length: number): Uint8Array {
    return this.data.subarray(this.#advance(length), this.position);
  }

  latin1(length: number): string {
    return decodeLatin1(this.bytes(length));
  }

  u8(): number {
    return this.data[this.#advance(Uint8Array.BYTES_PER_ELEMENT)];
  }

  i8(): number {
    return this.#view.getInt8(this.#advance(Int8Array.BYTES_PER_ELEMENT));
  }

  u16(): number {
    return this.#view.getUint16(this.#advance(Uint16Array.BYTES_PER_ELEMENT), this.#little);
  }

  i16(): number {
    return this.#view.getInt16(this.#advance(Int16Array.BYTES_PER_ELEMENT), this.#little);
  }

  u32(): number {
    return this.#view.getUint32(this.#advance(Uint32Array.BYTES_PER_ELEMENT), this.#little);
  }

  i32(): number {
    return this.#view.getInt32(this.#advance(Int32Array.BYTES_PER_ELEMENT), this.#little);
  }

  /** Exact up to 2^53, which is beyond any real offset or length. */
  u64(): number {
    return Number(this.#view.getBigUint64(this.#advance(BigUint64Array.BYTES_PER_ELEMENT), this.#little));
  }

  f32(): number {
    return this.#view.getFloat32(this.#advance(Float32Array.BYTES_PER_ELEMENT), this.#little);
  }

  f64(): number {
    return this.#view.getFloat64(this.#advance(Float64Array.BYTES_PER_ELEMENT), this.#little);
  }

  #advance(length: number): number {
    if (!(length >= 0)) throw corrupt(`expected a length, found ${length}`);
    if (length > this.remaining) {
      throw truncated(`the data is cut short: expected ${length} bytes, found ${this.remaining}`);
    }
    this.position += length;
    return this.position - length;
  }
}
