import type { Taps } from "./taps.js";

export const WEIGHT_BITS = 14;

const ONE = 2 ** WEIGHT_BITS;
const LARGEST_WEIGHT = 2 ** 15 - 1;

/** Taps in fixed point, over source pixels taken two at a time from an even position. */
export interface PairedTaps {
  /** The first pair that each new pixel draws on. */
  readonly firsts: Int32Array;
  /** The pairs that each has weights for, some of which may be 0. */
  readonly pairs: number;
  readonly weights: Int16Array;
}

/**
 * With `ring`, weights are in the order of a ring that keeps pair n in place n modulo `pairs`.
 * Gives undefined when a weight is too large for 16 bits.
 */
export function pairTaps(taps: Taps, order: "ring" | "line"): PairedTaps | undefined {
  const { starts, counts, stride } = taps;
  const firsts = starts.map((start) => start >> 1);
  const pairs = starts.reduce((most, start, index) => Math.max(most, ((start & 1) + counts[index] + 1) >> 1), 1);
  const places = 2 * pairs;
  const weights = new Int16Array(starts.length * places);
  for (let index = 0; index < starts.length; index++) {
    const first = order === "ring" ? starts[index] : starts[index] & 1;
    let exact = 0;
    let given = 0;
    for (let tap = 0; tap < counts[index]; tap++) {
      // Rounding the running total makes the weights add up to exactly 1, so a flat colour stays as it is.
      exact += taps.weights[index * stride + tap] * ONE;
      const weight = Math.floor(exact + 0.5) - given;
      if (Math.abs(weight) > LARGEST_WEIGHT) return undefined;
      weights[index * places + ((first + tap) % places)] = weight;
      given += weight;
    }
  }
  return { firsts, pairs, weights };
}
