import { corrupt } from "@pixelwright/core";

/** Gathers runs of bytes into rows, and lends each row as it is completed. */
export class RowBuilder {
  /** Whether the rest of this row is stored as its difference from the row above. */
  exclusiveOr = false;
  /** From `#length` on, it still holds the row above. */
  readonly #row: Uint8Array;
  #length = 0;

  constructor(rowBytes: number) {
    this.#row = new Uint8Array(rowBytes);
  }

  *add(bytes: ArrayLike<number>, times = 1): Generator<Uint8Array> {
    const row = this.#row;
    for (let at = 0; at < bytes.length * times; at++) {
      const byte = bytes[at % bytes.length];
      row[this.#length] = this.exclusiveOr ? row[this.#length] ^ byte : byte;
      if (++this.#length < row.length) continue;
      this.#length = 0;
      this.exclusiveOr = false;
      yield row;
    }
  }

  *repeatRow(times: number): Generator<Uint8Array> {
    if (this.#length > 0) throw corrupt(`expected a row to be repeated at its start, found byte ${this.#length}`);
    for (let count = 0; count < times; count++) yield this.#row;
  }
}
