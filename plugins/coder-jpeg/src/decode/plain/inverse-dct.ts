import { BASIS_BITS, CARRIED_BITS, dctBasis, descale, GAIN_BITS } from "../../dct-basis.js";
import { BLOCK_LENGTH, BLOCK_SIDE } from "../../syntax/block.js";
import { clamp } from "../precision.js";
import type { BlockRow } from "../stages.js";

export function inverseDct(blocks: BlockRow, side: number, maxLevel: number): void {
  const { coefficients, start, count, quantization, target, stride } = blocks;
  const middle = (maxLevel + 1) / 2;
  const basis = dctBasis(side);
  const samples = target.region.view;
  const columns = new Int32Array(side * side);
  for (let block = 0; block < count; block++) {
    const used = transformColumns(
      coefficients.view,
      start + block * BLOCK_LENGTH,
      quantization.view,
      basis,
      side,
      columns,
    );
    for (let y = 0; y < side; y++) {
      const row = target.start + y * stride + block * side;
      for (let x = 0; x < side; x++) {
        let sum = 0;
        for (let u = 0; u < used; u++) sum += basis[x * side + u] * columns[y * side + u];
        samples[row + x] = clamp(descale(sum, BASIS_BITS + CARRIED_BITS + GAIN_BITS) + middle, maxLevel);
      }
    }
  }
}

/** Most coefficients are zero, and cost nothing here. It returns how many columns, from the left, hold any others. */
function transformColumns(
  coefficients: Int16Array,
  start: number,
  steps: Int16Array,
  basis: Int32Array,
  side: number,
  columns: Int32Array,
): number {
  let used = 0;
  columns.fill(0);
  for (let u = 0; u < side; u++) {
    for (let v = 0; v < side; v++) {
      const value = coefficients[start + v * BLOCK_SIDE + u] * steps[v * BLOCK_SIDE + u];
      if (value === 0) continue;
      for (let y = 0; y < side; y++) columns[y * side + u] += basis[y * side + v] * value;
      used = u + 1;
    }
    if (used <= u) continue;
    for (let at = u; at < columns.length; at += side) columns[at] = descale(columns[at], BASIS_BITS - CARRIED_BITS);
  }
  return used;
}
