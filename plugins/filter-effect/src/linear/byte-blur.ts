import type { Context, Samples } from "@pixelwright/core";
import { type Kernel, leaseKernel, type RowWindow } from "@pixelwright/pixels";
import { KERNELS, type KernelFunctions } from "../generated/kernels.js";
import { startOfRow } from "../samples.js";
import { fillGains, gainAt, type Pass } from "./pass.js";
import { sumOf } from "./weights.js";

/** Integer weights sum to about this. */
const WHOLE = 2 ** 15;
/** Between the passes a sample loses this many bits, so that the sum of two still fits in a signed word. */
const DROPPED_BITS = 9;
/** With more weights than this, their rounding could add up to an overflow. */
const MOST_WEIGHTS = 129;
const FLOAT_ERROR = 1e-9;
const WORD_BYTES = Int16Array.BYTES_PER_ELEMENT;
const FLOAT_BYTES = Float32Array.BYTES_PER_ELEMENT;

/** Makes the band in integers, for a blur of 8-bit samples. Resolves to false, having done nothing, for anything else. */
export async function blurBytes(window: RowWindow, target: Samples, pass: Pass, context: Context): Promise<boolean> {
  const { weights } = pass;
  const isShortBlur = weights.length <= MOST_WEIGHTS && Math.abs(sumOf(weights) - 1) < FLOAT_ERROR;
  const hasFullMargins = 2 * Math.min(window.margin.x, window.margin.y) + 1 === weights.length;
  const fits = window.layout.sample === "u8" && isShortBlur && hasFullMargins;
  const kernel = fits ? await leaseKernel(KERNELS, context) : undefined;
  if (!kernel) return false;
  try {
    target.set(blurWith(kernel, window, pass));
    return true;
  } finally {
    kernel.release();
  }
}

/** Half the weights as integers, from the centre outwards, with the centre halved since it is counted twice. */
function foldedWeights(weights: readonly number[]): number[] {
  const half = weights.slice((weights.length - 1) / 2);
  return half.map((weight, distance) => Math.round((weight * WHOLE) / (distance === 0 ? 2 : 1)));
}

function blurWith(kernel: Kernel<KernelFunctions>, window: RowWindow, pass: Pass): Uint8Array {
  const { samples, top, rows, width, margin, stride, channels } = window;
  const { mix } = pass;
  const length = width * channels;
  const folded = foldedWeights(pass.weights);
  const pairs = Math.ceil(folded.length / 2);
  const scale = 2 ** DROPPED_BITS / (2 * sumOf(folded)) ** 2;

  const weights = kernel.allocate(2 * pairs * WORD_BYTES);
  // An odd weight is paired with a zero, whose samples are read from a row beyond each end of the window.
  const input = kernel.allocate(samples.length + 2 * stride) + stride;
  const between = kernel.allocate(stride * WORD_BYTES);
  const [result, gains, original] = Array.from({ length: 3 }, () => kernel.allocate(length * FLOAT_BYTES));
  const output = kernel.allocate(rows * length);
  kernel.i16(weights, folded.length).set(folded);
  kernel.u8(input, samples.length).set(samples);
  fillGains(kernel.f32(gains, length), pass, window);

  const { functions } = kernel;
  for (let row = 0; row < rows; row++) {
    functions.foldBytes(between, input + (row + margin.y) * stride, stride, stride, weights, pairs, DROPPED_BITS);
    const step = channels * WORD_BYTES;
    functions.foldWords(result, between + margin.x * step, length, step, weights, pairs);
    functions.multiply(result, gains, length, scale * gainAt(pass, top + row, pass.height));
    if (mix) {
      functions.widenBytes(original, input + startOfRow(window, row), length);
      functions.mix(result, original, length, mix.own, mix.blurred, mix.threshold);
    }
    functions.narrowToBytes(output + row * length, result, length);
  }
  return kernel.u8(output, rows * length);
}
