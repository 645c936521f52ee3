import type { Context } from "@pixelwright/core";
import { type Kernel, leaseKernel } from "@pixelwright/pixels";
import { KERNELS, type KernelFunctions } from "../generated/kernels.js";
import { CHANNELS, type Points } from "./points.js";

/** Gives the index of each point's nearest centre. */
type Assigner = (centres: Float32Array) => Int32Array;

const LANES = 4;
/** Pads the last block of centres with ones that are never the nearest. */
const FAR_AWAY = 1e6;
/** Centres that all move less than this, out of 255, have settled. */
const SETTLED = 0.05;

/** Lloyd's algorithm: moves each centre to the mean of the points nearest to it, at most `rounds` times. */
export async function refine(points: Points, centres: Float32Array, rounds: number, context: Context): Promise<void> {
  const kernel = await leaseKernel(KERNELS, context);
  try {
    const assign = kernel ? simdAssigner(kernel, points, centres.length / CHANNELS) : plainAssigner(points);
    for (let round = 0; round < rounds; round++) {
      if (moveCentres(points, assign(centres), centres) < SETTLED) break;
      await context.pause();
    }
  } finally {
    kernel?.release();
  }
}

/** Returns the longest move along any channel. */
function moveCentres({ colors, weights }: Points, assignments: Int32Array, centres: Float32Array): number {
  const sums = new Float64Array(centres.length);
  const totals = new Float64Array(centres.length / CHANNELS);
  for (let point = 0; point < weights.length; point++) {
    const centre = assignments[point];
    totals[centre] += weights[point];
    for (let channel = 0; channel < CHANNELS; channel++) {
      sums[centre * CHANNELS + channel] += weights[point] * colors[point * CHANNELS + channel];
    }
  }
  let longest = 0;
  for (let at = 0; at < centres.length; at++) {
    const total = totals[Math.floor(at / CHANNELS)];
    if (total === 0) continue;
    longest = Math.max(longest, Math.abs(sums[at] / total - centres[at]));
    centres[at] = sums[at] / total;
  }
  return longest;
}

function simdAssigner(kernel: Kernel<KernelFunctions>, { colors, weights }: Points, count: number): Assigner {
  const blockCount = Math.ceil(count / LANES);
  const blocksLength = blockCount * LANES * CHANNELS;
  const pointsAt = kernel.allocate(colors.byteLength);
  const blocksAt = kernel.allocate(blocksLength * Float32Array.BYTES_PER_ELEMENT);
  const assignmentsAt = kernel.allocate(weights.length * Int32Array.BYTES_PER_ELEMENT);
  kernel.f32(pointsAt, colors.length).set(colors);
  const blocks = kernel.f32(blocksAt, blocksLength).fill(FAR_AWAY);
  return (centres) => {
    for (let centre = 0; centre < count; centre++) {
      const lane = centre % LANES;
      for (let channel = 0; channel < CHANNELS; channel++) {
        blocks[(centre - lane) * CHANNELS + channel * LANES + lane] = centres[centre * CHANNELS + channel];
      }
    }
    kernel.functions.assignNearest(pointsAt, weights.length, blocksAt, blockCount, assignmentsAt);
    return kernel.i32(assignmentsAt, weights.length);
  };
}

function plainAssigner({ colors, weights }: Points): Assigner {
  const assignments = new Int32Array(weights.length);
  // Rounding each step as the kernel does makes the palette the same with and without it.
  const { fround } = Math;
  const squared = (difference: number): number => fround(fround(difference) ** 2);
  const pair = (centres: Float32Array, centre: number, point: number): number =>
    fround(squared(centres[centre] - colors[point]) + squared(centres[centre + 1] - colors[point + 1]));
  return (centres) => {
    for (let point = 0; point < colors.length; point += CHANNELS) {
      let least = Number.POSITIVE_INFINITY;
      for (let centre = 0; centre < centres.length; centre += CHANNELS) {
        const distance = fround(pair(centres, centre, point) + pair(centres, centre + 2, point + 2));
        if (distance >= least) continue;
        least = distance;
        assignments[point / CHANNELS] = centre / CHANNELS;
      }
    }
    return assignments;
  };
}
