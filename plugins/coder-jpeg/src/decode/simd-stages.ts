import type { Kernel } from "@pixelwright/pixels";
import { dctBasis } from "../dct-basis.js";
import type { KernelFunctions } from "../generated/kernels.js";
import { pairedWeights } from "../kernel-data.js";
import { type Allocate, addressOf, allocatorFor } from "../memory.js";
import { BLOCK_SIDE } from "../syntax/block.js";
import { huffmanDecoders } from "./simd-huffman.js";
import type { DecodingStages } from "./stages.js";

const HALF_SIDE = BLOCK_SIDE / 2;
const FIRST_HALF = [0, 1, 2, 3];
const EVEN_THEN_ODD = [0, 2, 4, 6, 1, 3, 5, 7];

/** The basis at the first four positions, with the frequencies in the kernel's order. What `side` lacks weighs nothing. */
function weightsFor(side: number, allocate: Allocate): number {
  const basis = dctBasis(side);
  const frequencies = side > HALF_SIDE ? EVEN_THEN_ODD : FIRST_HALF;
  const weights = FIRST_HALF.flatMap((x) => frequencies.map((u) => (x < side && u < side ? basis[x * side + u] : 0)));
  return pairedWeights(weights, allocate);
}

/** The basis at the first four frequencies: for each half of a row, two vectors with a pair for each position. */
function weightsAcross(side: number, allocate: Allocate): number {
  const basis = dctBasis(side);
  const region = allocate(Int16Array, BLOCK_SIDE * HALF_SIDE);
  const { view } = region;
  for (let x = 0; x < side; x++) {
    for (const u of FIRST_HALF) {
      const vector = 2 * Math.floor(x / HALF_SIDE) + Math.floor(u / 2);
      view[vector * BLOCK_SIDE + 2 * (x % HALF_SIDE) + (u % 2)] = basis[x * side + u];
    }
  }
  return region.address();
}

function inverseDcts(functions: KernelFunctions, allocate: Allocate): DecodingStages["inverseDct"] {
  return (side) => {
    const weights = weightsFor(side, allocate);
    const across = side > HALF_SIDE ? weightsAcross(side, allocate) : 0;
    return (row) => {
      const { count, stride } = row;
      const blocks = row.coefficients.address(row.start);
      const steps = row.quantization.address();
      const target = addressOf(row.target);
      if (side > HALF_SIDE) functions.inverseDct8(blocks, count, steps, target, stride, weights, side, across);
      else if (side > 2) functions.inverseDct4(blocks, count, steps, target, stride, weights, side);
      else if (side === 2) functions.inverseDct2(blocks, count, steps, target, stride);
      else functions.inverseDct1(blocks, count, steps, target);
    };
  };
}

function unstuffer(functions: KernelFunctions, allocate: Allocate): DecodingStages["unstuff"] {
  const read = allocate(Int32Array, 1);
  return (source, count, target) => {
    const written = functions.unstuff(addressOf(source), count, addressOf(target), read.address());
    return { read: read.view[0], written };
  };
}

export function simdStages(kernel: Kernel<KernelFunctions>): DecodingStages {
  const { functions } = kernel;
  const allocate = allocatorFor(kernel);
  return {
    allocate,
    allocateSamples: (length) => allocate(Uint8Array, length),
    unstuff: unstuffer(functions, allocate),
    huffmanDecoder: huffmanDecoders(functions, allocate),
    inverseDct: inverseDcts(functions, allocate),
    blendRows: (near, far, target, width, rounding) =>
      functions.blendRows(addressOf(near), addressOf(far), addressOf(target), width, rounding),
    blendAndWiden: (near, far, target, width, [even, odd]) =>
      functions.blendAndWiden(addressOf(near), addressOf(far), addressOf(target), width, even, odd),
    yCbCrToRgb: ([y, cb, cr], target, { width, height, stride }) =>
      functions.yCbCrToRgb(addressOf(y), addressOf(cb), addressOf(cr), addressOf(target), width, height, stride),
  };
}
