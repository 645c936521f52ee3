import { gaussianWeights, normalized } from "../linear/weights.js";

/** A histogram is blurred by this many levels, so that a peak is not split by chance. */
const SIGMA = 2;

/**
 * For each level of a histogram, the number of the peak that it belongs to. A peak is a summit that bends down by more
 * than `smoothing`, and neighbouring peaks part at the lowest level between them.
 */
export function peakOfEachLevel(histogram: Float64Array, smoothing: number): Uint8Array {
  const weights = normalized(gaussianWeights(0, SIGMA));
  const reach = (weights.length - 1) / 2;
  const smooth = histogram.map((_, level) =>
    weights.reduce((sum, weight, tap) => sum + weight * (histogram[level + tap - reach] ?? 0), 0),
  );
  const summits = [...smooth.keys()].filter((level) => {
    const rise = smooth[level] - (smooth[level - 1] ?? 0);
    const fall = smooth[level] - (smooth[level + 1] ?? 0);
    return rise > 0 && fall >= 0 && rise + fall > smoothing;
  });
  const peaks = new Uint8Array(histogram.length);
  for (let peak = 1; peak < summits.length; peak++) {
    const between = smooth.subarray(summits[peak - 1], summits[peak]);
    const lowest = Math.min(...between);
    peaks.fill(peak, summits[peak - 1] + Math.ceil((between.indexOf(lowest) + between.lastIndexOf(lowest)) / 2));
  }
  return peaks;
}
