import type { Filter } from "../filters.js";

/** One side of a resampling: the stretch from `offset` to `offset + extent` of `from` pixels becomes `to` pixels. */
export interface Axis {
  readonly from: number;
  readonly offset: number;
  readonly extent: number;
  readonly to: number;
}

/** For each new pixel along an axis, the old pixels that make it. Their weights add up to 1. */
export interface Taps {
  /** Never decreases, and nor does `starts[i] + counts[i]`. */
  readonly starts: Int32Array;
  readonly counts: Int32Array;
  /** `stride` numbers for each new pixel. */
  readonly weights: Float32Array;
  readonly stride: number;
}

export type TapMaker = (axis: Axis) => Taps;

/** Decides ties, such as a centre that falls exactly between two pixels, in favour of the first. */
const TIE_BREAK = 1e-9;

/** The filter, stretched by `blur` and by as much as the axis shrinks. */
export function filterTaps(filter: Filter, blur: number): TapMaker {
  return (axis) => {
    const stretch = blur * Math.max(1, axis.extent / axis.to);
    const reach = stretch * filter.support;
    if (reach <= 0.5) return tapsAround(axis, 0.5, () => 1);
    // Leaving out a pixel at either very end keeps the filter symmetric.
    return tapsAround(axis, reach - 2 * TIE_BREAK, (distance) => filter.weigh(Math.abs(distance) / stretch));
  };
}

/** Each old pixel counts by how much of it the new one covers. */
export const areaTaps: TapMaker = (axis) => {
  const half = axis.extent / axis.to / 2;
  return tapsAround(axis, half + 0.5, (distance) => Math.min(half, distance + 0.5) - Math.max(-half, distance - 0.5));
};

/** The same few weights for each new pixel, from the old one that `startOf` gives. The edge pixels repeat outwards. */
export function fixedTaps({ from, to }: Axis, pattern: readonly number[], startOf: (index: number) => number): Taps {
  const taps = emptyTaps(to, pattern.length);
  const inside = (at: number): number => Math.min(from - 1, Math.max(0, at));
  for (let index = 0; index < to; index++) {
    const first = startOf(index);
    const start = inside(first);
    taps.starts[index] = start;
    taps.counts[index] = inside(first + pattern.length - 1) - start + 1;
    for (const [tap, weight] of pattern.entries()) {
      taps.weights[index * taps.stride + inside(first + tap) - start] += weight;
    }
  }
  return taps;
}

function emptyTaps(length: number, stride: number): Taps {
  const weights = new Float32Array(length * stride);
  return { starts: new Int32Array(length), counts: new Int32Array(length), weights, stride };
}

function tapsAround({ from, offset, extent, to }: Axis, reach: number, weigh: (distance: number) => number): Taps {
  const taps = emptyTaps(to, Math.min(from, Math.ceil(2 * reach) + 1));
  const { starts, counts, weights, stride } = taps;
  for (let index = 0; index < to; index++) {
    const centre = offset + ((index + 0.5) * extent) / to;
    const start = Math.min(from - 1, Math.max(0, Math.floor(centre - reach + 0.5 - TIE_BREAK)));
    const count = Math.max(1, Math.min(from, Math.floor(centre + reach + 0.5 - TIE_BREAK)) - start);
    const at = index * stride;
    let sum = 0;
    for (let tap = 0; tap < count; tap++) {
      weights[at + tap] = weigh(start + tap + 0.5 - centre);
      sum += weights[at + tap];
    }
    // A filter squeezed between the pixels may give them no weight at all.
    for (let tap = 0; tap < count; tap++) weights[at + tap] = sum === 0 ? 1 / count : weights[at + tap] / sum;
    starts[index] = start;
    counts[index] = count;
  }
  return taps;
}
