// Plain run-length packets: an item, such as a pixel, and then a byte that says how many more times it stands there.
import { PacketCodec, runLengthAt } from "./packets.js";

export interface RunLengthOptions {
  /** The bytes in an item. The default is 1. */
  readonly unit?: number;
}

const LONGEST = 256;

export class RunLengthDecoder extends PacketCodec {
  readonly #unit: number;

  constructor({ unit = 1 }: RunLengthOptions = {}) {
    super(LONGEST * unit);
    this.#unit = unit;
  }

  protected packet(input: Uint8Array, at: number): number {
    if (at + this.#unit >= input.length) return 0;
    this.repeat(input, at, this.#unit, input[at + this.#unit] + 1);
    return this.#unit + 1;
  }
}

/** It can be used again after `finish`, so one encoder serves all the rows of a picture. */
export class RunLengthEncoder extends PacketCodec {
  readonly #unit: number;

  constructor({ unit = 1 }: RunLengthOptions = {}) {
    super(unit + 1);
    this.#unit = unit;
  }

  protected packet(input: Uint8Array, at: number, last: boolean): number {
    if (input.length - at < (last ? 1 : LONGEST) * this.#unit) return 0;
    const run = runLengthAt(input, at, this.#unit, LONGEST);
    this.copy(input, at, this.#unit);
    this.output[this.length++] = run - 1;
    return run * this.#unit;
  }
}
