import { BASIS_BITS, CARRIED_BITS, dctBasis, descale } from "../../dct-basis.js";
import { samplesOf } from "../../memory.js";
import { BLOCK_LENGTH, BLOCK_SIDE, MID_LEVEL } from "../../syntax/block.js";
import type { BlockRow } from "../stages.js";

const BASIS = dctBasis(BLOCK_SIDE);
const HALF_SIDE = BLOCK_SIDE / 2;

/** Transforms each row into a column, so that doing it twice gives the whole DCT. */
function transformRows(source: Int32Array, target: Int32Array, shift: number): void {
  for (let y = 0; y < BLOCK_SIDE; y++) {
    const row = y * BLOCK_SIDE;
    for (let u = 0; u < BLOCK_SIDE; u++) {
      // The basis is symmetric at even frequencies, and antisymmetric at odd ones.
      const mirror = u % 2 === 0 ? 1 : -1;
      let sum = 0;
      for (let x = 0; x < HALF_SIDE; x++) {
        sum += BASIS[x * BLOCK_SIDE + u] * (source[row + x] + mirror * source[row + BLOCK_SIDE - 1 - x]);
      }
      target[u * BLOCK_SIDE + y] = descale(sum, shift);
    }
  }
}

export function forwardDct({ source, stride, count, scales, coefficients, start }: BlockRow): void {
  const samples = samplesOf(source);
  const values = new Int32Array(BLOCK_LENGTH);
  const between = new Int32Array(BLOCK_LENGTH);
  for (let block = 0; block < count; block++) {
    for (let y = 0; y < BLOCK_SIDE; y++) {
      const row = y * stride + block * BLOCK_SIDE;
      for (let x = 0; x < BLOCK_SIDE; x++) values[y * BLOCK_SIDE + x] = samples[row + x] - MID_LEVEL;
    }
    transformRows(values, between, BASIS_BITS - CARRIED_BITS);
    transformRows(between, values, BASIS_BITS + CARRIED_BITS);
    for (let at = 0; at < BLOCK_LENGTH; at++) {
      coefficients.view[start + block * BLOCK_LENGTH + at] = Math.round(values[at] * scales.view[at]);
    }
  }
}
