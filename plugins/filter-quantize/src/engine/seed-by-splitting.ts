import { CHANNELS, type Points } from "./points.js";

interface Cluster {
  readonly members: Int32Array;
  readonly mean: readonly number[];
  /** The channel along which the members differ most. */
  readonly widest: number;
  /** The sum of their weighted squared distances from the mean. */
  readonly error: number;
}

/** Below this, a cluster is a single colour and rounding noise. */
const NEGLIGIBLE_ERROR = 1e-3;

/** Up to `count` centres, found by halving the cluster with the largest error again and again. */
export function seedBySplitting(points: Points, count: number): Float32Array {
  // In order of error, so that the worst is last.
  const clusters = [measure(points, Int32Array.from(points.weights.keys()))];
  while (clusters.length < count && clusters[clusters.length - 1].error > NEGLIGIBLE_ERROR) {
    const [worst] = clusters.splice(-1);
    for (const half of split(points, worst)) clusters.splice(rankOf(half, clusters), 0, half);
  }
  return Float32Array.from(clusters.flatMap(({ mean }) => mean));
}

function rankOf({ error }: Cluster, clusters: readonly Cluster[]): number {
  let [low, high] = [0, clusters.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (clusters[middle].error < error) low = middle + 1;
    else high = middle;
  }
  return low;
}

function split(points: Points, cluster: Cluster): Cluster[] {
  const { members, mean, widest } = cluster;
  let below = 0;
  for (let at = 0; at < members.length; at++) {
    const member = members[at];
    if (points.colors[member * CHANNELS + widest] > mean[widest]) continue;
    members[at] = members[below];
    members[below++] = member;
  }
  if (below === 0 || below === members.length) return [{ ...cluster, error: 0 }];
  return [measure(points, members.subarray(0, below)), measure(points, members.subarray(below))];
}

function measure({ colors, weights }: Points, members: Int32Array): Cluster {
  const sums = new Float64Array(CHANNELS);
  const squares = new Float64Array(CHANNELS);
  let total = 0;
  for (let at = 0; at < members.length; at++) {
    const weight = weights[members[at]];
    total += weight;
    for (let channel = 0; channel < CHANNELS; channel++) {
      const value = colors[members[at] * CHANNELS + channel];
      sums[channel] += weight * value;
      squares[channel] += weight * value * value;
    }
  }
  const errors = Array.from(sums, (sum, channel) => squares[channel] - (sum * sum) / total);
  return {
    members,
    mean: Array.from(sums, (sum) => sum / total),
    widest: errors.indexOf(Math.max(...errors)),
    error: members.length > 1 ? errors.reduce((sum, error) => sum + error) : 0,
  };
}
