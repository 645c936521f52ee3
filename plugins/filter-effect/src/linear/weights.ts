import { SAMPLE_MAX } from "@pixelwright/core";

/** A weight that is a smaller share than this of the whole cannot change a 16-bit sample. */
const LEAST_SHARE = 1 / SAMPLE_MAX.u16;

/** The places within a pixel at which a Gaussian is sampled for that pixel's weight. */
export const SAMPLING = {
  centre: [0],
  area: [-1 / 3, 0, 1 / 3],
  forward: [0, 1 / 3, 2 / 3],
} as const;

type Sampling = readonly number[];

export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

export function normalized(weights: readonly number[]): number[] {
  const sum = sumOf(weights);
  return weights.map((weight) => weight / sum);
}

/** The height of a Gaussian whose peak is 1, at a pixel's distance from that. */
export function gaussianAt(distance: number, sigma: number, sampling: Sampling = SAMPLING.centre): number {
  const heightAt = (place: number): number => (place === 0 ? 1 : Math.exp(-((place / sigma) ** 2) / 2));
  return sumOf(sampling.map((shift) => heightAt(distance + shift))) / sampling.length;
}

/** The radius in whole pixels or, for 0, that of the last weight that matters. */
export function gaussianReach(radius: number, sigma: number, sampling: Sampling = SAMPLING.centre): number {
  if (radius > 0) return Math.ceil(radius);
  let sum = gaussianAt(0, sigma, sampling);
  for (let reach = 0; ; reach++) {
    const next = gaussianAt(reach + 1, sigma, sampling);
    sum += 2 * next;
    if (next / sum < LEAST_SHARE) return reach;
  }
}

/** From one end of a Gaussian to the other, with a peak of about 1. */
export function gaussianWeights(radius: number, sigma: number, sampling: Sampling = SAMPLING.centre): number[] {
  const reach = gaussianReach(radius, sigma, sampling);
  return Array.from({ length: 2 * reach + 1 }, (_, index) => gaussianAt(index - reach, sigma, sampling));
}
