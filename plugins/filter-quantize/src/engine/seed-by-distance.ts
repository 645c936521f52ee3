// Greedy k-means++ (Arthur and Vassilvitskii, 2007): of a few candidates drawn in proportion to their squared distance
// from the centres so far, the one that lowers the error most becomes the next centre.
import { CHANNELS, type Points, squaredDistance } from "./points.js";

const CANDIDATES = 4;
/** The Lehmer generator of Park and Miller. */
const RANDOM = { seed: 20_231, multiplier: 48_271, modulus: 2 ** 31 - 1 };

/** Up to `count` centres, the same on every run. */
export function seedByDistance({ colors, weights }: Points, count: number): Float32Array {
  let state = RANDOM.seed;
  const draw = (odds: ArrayLike<number>, total: number): number => {
    state = (state * RANDOM.multiplier) % RANDOM.modulus;
    let left = (state / RANDOM.modulus) * total;
    let point = 0;
    for (; point < odds.length - 1 && left >= odds[point]; point++) left -= odds[point];
    return point;
  };
  const errors = new Float64Array(weights.length).fill(Number.POSITIVE_INFINITY);
  const errorWith = (candidate: number, keep: boolean): number => {
    let total = 0;
    for (let point = 0; point < errors.length; point++) {
      const error = Math.min(errors[point], weights[point] * squaredDistance(colors, point, colors, candidate));
      if (keep) errors[point] = error;
      total += error;
    }
    return total;
  };

  const chosen = [
    draw(
      weights,
      weights.reduce((sum, weight) => sum + weight),
    ),
  ];
  let error = errorWith(chosen[0], true);
  while (chosen.length < count && error > 0) {
    const candidates = Array.from({ length: CANDIDATES }, () => draw(errors, error));
    const outcomes = candidates.map((candidate) => errorWith(candidate, false));
    const best = candidates[outcomes.indexOf(Math.min(...outcomes))];
    chosen.push(best);
    error = errorWith(best, true);
  }
  return Float32Array.from(chosen.flatMap((point) => [...colors.subarray(point * CHANNELS, (point + 1) * CHANNELS)]));
}
