import { gaussianAt } from "../linear/weights.js";

/** A histogram is blurred by this many levels, as in GraphicsMagick, so that a peak is not split by chance. */
const SIGMA = 5.2;
/** Pixels to a level, below which there is a gap between peaks, however little the histogram bends. */
const EMPTY = 0.01;
/** The number of a level that lies in a valley. */
export const NO_PEAK = -1;

/**
 * For each level of a histogram, the number of the peak that it belongs to. A peak starts where the histogram last bent
 * up, and lasts as long as it bends down before it next bends up. Bends of less than `smoothing` do not count.
 */
export function peakOfEachLevel(histogram: Float64Array, smoothing: number): Int16Array {
  const curve = blurred(histogram);
  const bends = slopeOf(slopeOf(curve));
  const peaks = new Int16Array(histogram.length).fill(NO_PEAK);
  let peak = 0;
  let start = 0;
  let hasSummit = false;
  for (const [level, bend] of bends.entries()) {
    const startsGap = curve[level] < EMPTY && curve[level - 1] >= EMPTY;
    if (bend < -smoothing || (startsGap && !hasSummit)) {
      peaks.fill(peak, start, level + 1);
      hasSummit = true;
    }
    if (bend > smoothing || startsGap) {
      if (hasSummit) peak++;
      start = level + 1;
      hasSummit = false;
    }
  }
  // What follows the last valley is a peak, however gentle.
  return hasSummit ? peaks : peaks.fill(peak, start);
}

function blurred(histogram: Float64Array): Float64Array {
  const area = SIGMA * Math.sqrt(2 * Math.PI);
  return histogram.map((_, level) =>
    histogram.reduce((sum, count, other) => sum + (count * gaussianAt(level - other, SIGMA)) / area, 0),
  );
}

/** Central differences, and one-sided ones at the ends. */
function slopeOf(curve: Float64Array): Float64Array {
  return curve.map((_, level) => {
    const [before, after] = [Math.max(0, level - 1), Math.min(curve.length - 1, level + 1)];
    return (curve[after] - curve[before]) / (after - before);
  });
}
