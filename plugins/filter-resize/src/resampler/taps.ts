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
  readonly stride: number;
  /** Works out `stride` numbers for each new pixel. */
  weights(): Float32Array;
  /** What the weights follow from, where that is a smooth filter. */
  readonly curve?: Curve;
}

export interface Curve {
  readonly filter: Filter;
  /** Old pixels in one unit of the filter. */
  readonly stretch: number;
  /** From the centre of each new pixel to that of its first old one, in old pixels. */
  readonly distanceOfFirst: Float64Array;
}

export type TapMaker = (axis: Axis) => Taps;

/** Decides ties, such as a centre that falls exactly between two pixels, in favour of the first. */
const TIE_BREAK = 1e-9;

/** The filter, stretched by `blur` and by as much as the axis shrinks. */
export function filterTaps(filter: Filter, blur: number): TapMaker {
  return (axis) => {
    const stretch = blur * Math.max(1, axis.extent / axis.to);
    const reach = stretch * filter.support;
    if (reach <= 0.5) return weighed(spansOf(axis, 0.5), () => 1);
    // Leaving out a pixel at either very end keeps the filter symmetric.
    const spans = spansOf(axis, reach - 2 * TIE_BREAK);
    const taps = weighed(spans, (distance) => filter.weigh(Math.abs(distance) / stretch));
    // Squeezed, a filter may leave only faint weights, whose small errors would grow as they are scaled up.
    return stretch < 1 ? taps : { ...taps, curve: { filter, stretch, distanceOfFirst: spans.distanceOfFirst } };
  };
}

/** Each old pixel counts by how much of it the new one covers. */
export const areaTaps: TapMaker = (axis) => {
  const half = axis.extent / axis.to / 2;
  const covered = (distance: number): number => Math.min(half, distance + 0.5) - Math.max(-half, distance - 0.5);
  return weighed(spansOf(axis, half + 0.5), covered);
};

/** The same few weights for each new pixel, from the old one that `startOf` gives. The edge pixels repeat outwards. */
export function fixedTaps({ from, to }: Axis, pattern: readonly number[], startOf: (index: number) => number): Taps {
  const stride = pattern.length;
  const [starts, counts, weights] = [new Int32Array(to), new Int32Array(to), new Float32Array(to * stride)];
  const inside = (at: number): number => Math.min(from - 1, Math.max(0, at));
  for (let index = 0; index < to; index++) {
    const first = startOf(index);
    const start = inside(first);
    starts[index] = start;
    counts[index] = inside(first + stride - 1) - start + 1;
    for (const [tap, weight] of pattern.entries()) weights[index * stride + inside(first + tap) - start] += weight;
  }
  return { starts, counts, stride, weights: () => weights };
}

/** The old pixels within reach of each new one. */
type Spans = Pick<Taps, "starts" | "counts" | "stride"> & Pick<Curve, "distanceOfFirst">;

function spansOf({ from, offset, extent, to }: Axis, reach: number): Spans {
  const [starts, counts, distanceOfFirst] = [new Int32Array(to), new Int32Array(to), new Float64Array(to)];
  for (let index = 0; index < to; index++) {
    const centre = offset + ((index + 0.5) * extent) / to;
    const start = Math.min(from - 1, Math.max(0, Math.floor(centre - reach + 0.5 - TIE_BREAK)));
    starts[index] = start;
    counts[index] = Math.max(1, Math.min(from, Math.floor(centre + reach + 0.5 - TIE_BREAK)) - start);
    distanceOfFirst[index] = start + 0.5 - centre;
  }
  return { starts, counts, distanceOfFirst, stride: Math.min(from, Math.ceil(2 * reach) + 1) };
}

function weighed(spans: Spans, weigh: (distance: number) => number): Taps {
  return { ...spans, weights: () => weightsOf(spans, weigh) };
}

function weightsOf({ counts, distanceOfFirst, stride }: Spans, weigh: (distance: number) => number): Float32Array {
  const weights = new Float32Array(counts.length * stride);
  for (let index = 0; index < counts.length; index++) {
    const count = counts[index];
    const at = index * stride;
    let sum = 0;
    for (let tap = 0; tap < count; tap++) {
      weights[at + tap] = weigh(distanceOfFirst[index] + tap);
      sum += weights[at + tap];
    }
    // A filter squeezed between the pixels may give them no weight at all.
    for (let tap = 0; tap < count; tap++) weights[at + tap] = sum === 0 ? 1 / count : weights[at + tap] / sum;
  }
  return weights;
}
