import { qmStates } from "@pixelwright/compress";
import { BYTE_BITS, type CodedData } from "../coded-data.js";

const { intervals, afterLessProbable, afterMoreProbable } = qmStates();
const WHOLE_INTERVAL = 0x10000;
const SMALLEST_INTERVAL = 0x8000;
const REGISTER_BITS = 16;

/** Decodes binary decisions (T.81 D.2). A bin is a byte: the estimator's state, and below it the likelier decision. */
export class DecisionReader {
  readonly #data: CodedData;
  readonly #unadapted = new Uint8Array(1);
  #interval = 0;
  /** How far into the interval the coded value lies. */
  #offset = 0;

  constructor(data: CodedData) {
    this.#data = data;
  }

  restart(): void {
    this.#interval = 0;
  }

  decide(bins: Uint8Array, at: number): number {
    if (this.#interval === 0) this.#begin();
    const bin = bins[at];
    const likelier = bin & 1;
    const probability = intervals[bin];
    const lower = this.#interval - probability;
    const inLower = this.#offset < lower;
    this.#interval = inLower ? lower : probability;
    if (inLower && lower >= SMALLEST_INTERVAL) return likelier;
    if (!inLower) this.#offset -= lower;
    for (; this.#interval < SMALLEST_INTERVAL; this.#interval *= 2) this.#offset = this.#offset * 2 + this.#nextBit();
    // The larger part of the interval stands for the likelier decision, whichever part that is.
    if (inLower === lower >= probability) {
      bins[at] = afterMoreProbable[bin];
      return likelier;
    }
    bins[at] = afterLessProbable[bin];
    return 1 - likelier;
  }

  /** A decision that is as likely one way as the other, and learns nothing. */
  decideEven(): number {
    this.#unadapted[0] = 0;
    return this.decide(this.#unadapted, 0);
  }

  #begin(): void {
    this.#interval = WHOLE_INTERVAL;
    this.#offset = 0;
    for (let bit = 0; bit < REGISTER_BITS; bit++) this.#offset = this.#offset * 2 + this.#nextBit();
  }

  #nextBit(): number {
    const data = this.#data;
    if (data.position >= data.limit) {
      // An encoder leaves out the zeros that come last before a marker (D.1.8).
      if (data.end?.marker === undefined) data.position++;
      return 0;
    }
    const byte = data.window.view[Math.floor(data.position / BYTE_BITS)];
    return (byte >> (BYTE_BITS - 1 - (data.position++ % BYTE_BITS))) & 1;
  }
}
