import {
  allocateSamples,
  type Context,
  channelCount,
  colorChannelCount,
  type Layout,
  type Rectangle,
  type Samples,
} from "@pixelwright/core";
import { leaseKernel, roundingFor } from "@pixelwright/pixels";
import { KERNELS } from "../generated/kernels.js";

/** Finds the colours at points between the pixels of a patch, from the four pixels around each. */
export interface Interpolator {
  /** An x and a y for each point, in pixels of the whole image. */
  readonly points: Float64Array;
  /** The pixels of the region that the points lie in. */
  readonly patch: Samples;
  /** A pixel for each point. */
  readonly pixels: Samples;
  /** The least x and y of the points from `start` up to `end`, and then the greatest. */
  extremes(start: number, end: number): Iterable<number>;
  /** Works on the points from `start` up to `end`, and may spoil the pixels after them. */
  run(region: Rectangle, start: number, end: number): void;
  release(): void;
}

/** In pixels. */
export interface Capacity {
  readonly points: number;
  readonly patch: number;
}

const KERNEL_LANES = 4;
const AXES = 2;

export async function createInterpolator(layout: Layout, capacity: Capacity, context: Context): Promise<Interpolator> {
  const channels = channelCount(layout);
  const kernel = layout.sample === "u8" && channels <= KERNEL_LANES ? await leaseKernel(KERNELS, context) : undefined;
  if (!kernel) return plainInterpolator(layout, capacity);
  const pointBytes = AXES * Float64Array.BYTES_PER_ELEMENT;
  const points = kernel.allocate(capacity.points * pointBytes);
  const patch = kernel.allocate(capacity.patch * channels);
  const pixels = kernel.allocate(capacity.points * channels);
  const extremes = kernel.allocate(2 * pointBytes);
  const interpolate = layout.alpha ? kernel.functions.interpolateWithAlpha : kernel.functions.interpolate;
  return {
    points: new Float64Array(kernel.buffer, points, AXES * capacity.points),
    patch: kernel.u8(patch, capacity.patch * channels),
    pixels: kernel.u8(pixels, capacity.points * channels),
    extremes(start, end) {
      kernel.functions.findExtremes(points + start * pointBytes, end - start, extremes);
      return new Float64Array(kernel.buffer, extremes, 2 * AXES);
    },
    run: ({ x, y, width }, start, end) =>
      interpolate(patch, x, y, width, channels, points + start * pointBytes, end - start, pixels + start * channels),
    release: () => kernel.release(),
  };
}

function plainInterpolator(layout: Layout, capacity: Capacity): Interpolator {
  const channels = channelCount(layout);
  const points = new Float64Array(2 * capacity.points);
  const patch = allocateSamples(layout.sample, capacity.patch * channels);
  const pixels = allocateSamples(layout.sample, capacity.points * channels);
  const colors = colorChannelCount(layout);
  const bias = roundingFor(layout.sample);
  const alphaAt = (at: number): number => (layout.alpha ? patch[at + colors] : 1);

  function extremes(start: number, end: number): number[] {
    let [left, top] = points.subarray(2 * start);
    let [right, bottom] = [left, top];
    for (let at = 2 * start; at < 2 * end; at += 2) {
      left = Math.min(left, points[at]);
      right = Math.max(right, points[at]);
      top = Math.min(top, points[at + 1]);
      bottom = Math.max(bottom, points[at + 1]);
    }
    return [left, top, right, bottom];
  }

  function run(region: Rectangle, start: number, end: number): void {
    for (let point = start; point < end; point++) {
      const x = points[2 * point] - region.x;
      const y = points[2 * point + 1] - region.y;
      const right = x - Math.floor(x);
      const down = y - Math.floor(y);
      const above = (Math.floor(y) * region.width + Math.floor(x)) * channels;
      const below = above + region.width * channels;
      const aboveLeft = (1 - right) * (1 - down) * alphaAt(above);
      const aboveRight = right * (1 - down) * alphaAt(above + channels);
      const belowLeft = (1 - right) * down * alphaAt(below);
      const belowRight = right * down * alphaAt(below + channels);
      const alpha = aboveLeft + aboveRight + belowLeft + belowRight;
      const scale = alpha > 0 ? 1 / alpha : 0;
      for (let channel = 0; channel < colors; channel++) {
        const upper = aboveLeft * patch[above + channel] + aboveRight * patch[above + channels + channel];
        const lower = belowLeft * patch[below + channel] + belowRight * patch[below + channels + channel];
        pixels[point * channels + channel] = (upper + lower) * scale + bias;
      }
      if (layout.alpha) pixels[point * channels + colors] = alpha + bias;
    }
  }
  return { points, patch, pixels, extremes, run, release: () => undefined };
}
