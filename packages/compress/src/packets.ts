import { concatBytes } from "@pixelwright/core";
import { type Codec, PIECE_BYTES } from "./codec.js";

/** A codec that works through its input in small, self-contained packets, which a chunk may cut in two. */
export abstract class PacketCodec implements Codec {
  ended = false;
  protected readonly output: Uint8Array;
  protected length = 0;
  #rest: Uint8Array = new Uint8Array();

  constructor(largestPacketOutput: number) {
    this.output = new Uint8Array(PIECE_BYTES + largestPacketOutput);
  }

  /** Handles the packet at `at`, and returns the bytes used: 0 when it needs more than there are. */
  protected abstract packet(input: Uint8Array, at: number, last: boolean): number;

  push(input: Uint8Array): Iterable<Uint8Array> {
    return this.#run(this.#rest.length > 0 ? concatBytes([this.#rest, input]) : input, false);
  }

  /** Ends the current run or literal. Formats that compress each row by itself call this after every row. */
  finish(): Iterable<Uint8Array> {
    return this.#run(this.#rest, true);
  }

  protected copy(input: Uint8Array, at: number, count: number): void {
    const { output, length } = this;
    for (let index = 0; index < count; index++) output[length + index] = input[at + index];
    this.length += count;
  }

  protected repeat(input: Uint8Array, at: number, unit: number, times: number): void {
    if (unit === 1) {
      this.output.fill(input[at], this.length, this.length + times);
      this.length += times;
      return;
    }
    for (let time = 0; time < times; time++) this.copy(input, at, unit);
  }

  *#run(input: Uint8Array, last: boolean): Generator<Uint8Array> {
    let at = 0;
    do {
      at = this.#fillPiece(input, at, last);
      if (this.length > 0) yield this.output.subarray(0, this.length);
    } while (this.length >= PIECE_BYTES);
    this.#rest = last || this.ended ? new Uint8Array() : new Uint8Array(input.subarray(at));
  }

  #fillPiece(input: Uint8Array, start: number, last: boolean): number {
    let at = start;
    this.length = 0;
    while (at < input.length && this.length < PIECE_BYTES && !this.ended) {
      const used = this.packet(input, at, last);
      if (used === 0) break;
      at += used;
    }
    return at;
  }
}

/** How many times, from 1 to `most`, the unit at `at` stands in a row. */
export function runLengthAt(input: Uint8Array, at: number, unit: number, most: number): number {
  const end = Math.min(input.length, at + most * unit);
  let next = at + unit;
  while (next < end && input[next] === input[next - unit]) next++;
  return Math.floor((next - at) / unit);
}

/** How many units, up to `most`, lie between `at` and the next run of at least `shortestRun`. */
export function literalLengthAt(
  input: Uint8Array,
  at: number,
  unit: number,
  most: number,
  shortestRun: number,
): number {
  const available = Math.min(most, Math.floor((input.length - at) / unit));
  let count = 0;
  while (count < available && runLengthAt(input, at + count * unit, unit, shortestRun) < shortestRun) count++;
  return count;
}
