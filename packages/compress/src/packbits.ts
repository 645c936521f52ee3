// Apple's PackBits (TIFF 6.0, section 9), which PostScript and PDF call RunLength.
import { literalLengthAt, PacketCodec, runLengthAt } from "./packets.js";

export interface PackBitsOptions {
  /** The bytes in each item that is counted. The default is 1. */
  readonly unit?: number;
  /** Whether the header 128 ends the data, as in PostScript and PDF. Otherwise it means nothing. */
  readonly endMarker?: boolean;
}

const LONGEST = 128;
const MARKER = 128;
/** A run's header is this, less its length. */
const RUN_BASE = 257;

export class PackBitsDecoder extends PacketCodec {
  readonly #unit: number;
  readonly #endMarker: boolean;

  constructor({ unit = 1, endMarker = false }: PackBitsOptions = {}) {
    super(LONGEST * unit);
    this.#unit = unit;
    this.#endMarker = endMarker;
  }

  protected packet(input: Uint8Array, at: number, last: boolean): number {
    const header = input[at];
    const available = input.length - at - 1;
    if (header === MARKER) {
      this.ended = this.#endMarker;
      return 1;
    }
    if (header > MARKER) {
      if (available < this.#unit) return 0;
      this.repeat(input, at + 1, this.#unit, RUN_BASE - header);
      return 1 + this.#unit;
    }
    const promised = (header + 1) * this.#unit;
    if (available < promised && !last) return 0;
    // A last literal gives what it has. Only the caller knows whether that is enough.
    const count = Math.min(promised, available);
    this.copy(input, at + 1, count);
    return 1 + count;
  }
}

/** It can be used again after `finish`, so one encoder serves all the rows of a picture. */
export class PackBitsEncoder extends PacketCodec {
  readonly #unit: number;
  readonly #endMarker: boolean;
  /** Breaking a literal for a run of two single bytes would cost more than it saves. */
  readonly #shortestBreak: number;

  constructor({ unit = 1, endMarker = false }: PackBitsOptions = {}) {
    super(1 + LONGEST * unit);
    this.#unit = unit;
    this.#endMarker = endMarker;
    this.#shortestBreak = unit === 1 ? 3 : 2;
  }

  override *finish(): Generator<Uint8Array> {
    yield* super.finish();
    if (this.#endMarker) yield Uint8Array.of(MARKER);
  }

  protected packet(input: Uint8Array, at: number, last: boolean): number {
    const unit = this.#unit;
    const available = Math.floor((input.length - at) / unit);
    if (available < (last ? 1 : LONGEST + this.#shortestBreak)) return 0;
    const run = runLengthAt(input, at, unit, LONGEST);
    if (run > 1) {
      this.output[this.length++] = RUN_BASE - run;
      this.copy(input, at, unit);
      return run * unit;
    }
    const count = literalLengthAt(input, at, unit, LONGEST, this.#shortestBreak);
    this.output[this.length++] = count - 1;
    this.copy(input, at, count * unit);
    return count * unit;
  }
}
