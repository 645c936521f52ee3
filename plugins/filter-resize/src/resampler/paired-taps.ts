import type { Kernel } from "@pixelwright/pixels";
import type { KernelFunctions } from "../generated/kernels.js";
import type { Curve, Taps } from "./taps.js";

export const WEIGHT_BITS = 14;

const FLOAT_BYTES = Float32Array.BYTES_PER_ELEMENT;
/** With this many values for each unit of a filter, a straight line between two errs by less than a weight's last bit. */
const VALUES_PER_UNIT = 128;

/** Taps in a kernel's memory and in fixed point, over source pixels taken two at a time from an even position. */
export interface PairedTaps {
  /** The address of the first pair that each new pixel draws on. */
  readonly firsts: number;
  /** The pairs that each has weights for, some of which may be 0. */
  readonly pairs: number;
  /** The address of the weights. */
  readonly weights: number;
}

type Resizing = Kernel<KernelFunctions>;

/**
 * With `ring`, weights are in the order of a ring that keeps pair n in place n modulo `pairs`.
 * Gives undefined when a weight is too large for 16 bits.
 */
export function pairTaps(taps: Taps, order: "ring" | "line", kernel: Resizing): PairedTaps | undefined {
  const { starts, counts } = taps;
  let pairs = 1;
  for (let index = 0; index < starts.length; index++) {
    pairs = Math.max(pairs, ((starts[index] & 1) + counts[index] + 1) >> 1);
  }
  const places = 2 * pairs;
  const ringBytes = places * Int16Array.BYTES_PER_ELEMENT;
  const firsts = kernel.allocate(starts.byteLength);
  const weights = kernel.allocate(starts.length * ringBytes);
  const exactWeights = taps.curve ? weightsOffCurve(taps, taps.curve, kernel) : copiedWeights(taps, kernel);
  const firstPairs = kernel.i32(firsts, starts.length);
  const { fixWeights } = kernel.functions;
  for (let index = 0; index < starts.length; index++) {
    firstPairs[index] = starts[index] >> 1;
    const first = order === "ring" ? starts[index] : starts[index] & 1;
    if (!fixWeights(exactWeights(index), counts[index], weights + index * ringBytes, places, first)) return undefined;
  }
  return { firsts, pairs, weights };
}

/** The address of a new pixel's weights, as floats. */
type ExactWeights = (index: number) => number;

function copiedWeights(taps: Taps, kernel: Resizing): ExactWeights {
  const address = copyInto(kernel, taps.weights());
  return (index) => address + index * taps.stride * FLOAT_BYTES;
}

function weightsOffCurve(taps: Taps, { filter, stretch, distanceOfFirst }: Curve, kernel: Resizing): ExactWeights {
  const last = Math.ceil(filter.support * VALUES_PER_UNIT);
  const values = new Float32Array(last + 1);
  for (let at = 0; at <= last; at++) values[at] = filter.weigh(at / VALUES_PER_UNIT);
  const curve = copyInto(kernel, values);
  const weights = kernel.allocate(taps.stride * FLOAT_BYTES);
  const step = VALUES_PER_UNIT / stretch;
  const { readCurve } = kernel.functions;
  return (index) => {
    readCurve(curve, last, distanceOfFirst[index] * step, step, taps.counts[index], weights);
    return weights;
  };
}

function copyInto(kernel: Resizing, values: Float32Array): number {
  const address = kernel.allocate(values.byteLength);
  kernel.f32(address, values.length).set(values);
  return address;
}
