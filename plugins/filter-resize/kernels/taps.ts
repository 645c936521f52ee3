// Weights are worked out here because JavaScript would still be warming up when a short command had finished with them.

/** A weight of 1, in Q14. */
const ONE: f64 = 16384;
const LARGEST_WEIGHT: f64 = i16.MAX_VALUE;

/**
 * Reads `count` weights off a curve of evenly spaced values, and scales them to add up to 1. The first lies at `place`
 * along the curve, which is mirrored about 0 and level after `last`.
 */
export function readCurve(curve: usize, last: f64, place: f64, step: f64, count: usize, weights: usize): void {
  const end = weights + count * sizeof<f32>();
  let sum: f64 = 0;
  for (let at = weights; at < end; at += sizeof<f32>(), place += step) {
    const distance = min(abs(place), last);
    const before = curve + usize(distance) * sizeof<f32>();
    const low = f64(load<f32>(before));
    const weight = low + (f64(load<f32>(before, sizeof<f32>())) - low) * (distance - floor(distance));
    store<f32>(at, f32(weight));
    sum += weight;
  }
  for (let at = weights; at < end; at += sizeof<f32>()) {
    store<f32>(at, f32(sum === 0 ? 1 / f64(count) : f64(load<f32>(at)) / sum));
  }
}

/** Writes `count` weights in Q14 round a ring of `places`, from the place `first`. False if one is too large. */
export function fixWeights(weights: usize, count: usize, ring: usize, places: usize, first: usize): bool {
  let exact: f64 = 0;
  let given: f64 = 0;
  for (let tap: usize = 0; tap < count; tap++) {
    // Rounding the running total makes the weights add up to exactly 1, so a flat colour stays as it is.
    exact += f64(load<f32>(weights + tap * sizeof<f32>())) * ONE;
    const weight = floor(exact + 0.5) - given;
    if (!(abs(weight) <= LARGEST_WEIGHT)) return false;
    store<i16>(ring + ((first + tap) % places) * sizeof<i16>(), i16(weight));
    given += weight;
  }
  return true;
}
