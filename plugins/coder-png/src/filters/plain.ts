// The five row filters (section 9). Each stores a byte's difference from a prediction made from its neighbours.
import type { KernelFunctions } from "../generated/kernels.js";

export const FILTER = { none: 0, sub: 1, up: 2, average: 3, paeth: 4 } as const;

const BYTE_VALUES = 256;

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  if (toLeft <= toAbove && toLeft <= toCorner) return left;
  return toAbove <= toCorner ? above : corner;
}

/** The kernels' functions in plain code. Their addresses are indexes into `memory`. */
export function plainFilters(memory: Uint8Array): KernelFunctions {
  function predict(filter: number, row: number, prior: number, at: number, step: number): number {
    if (filter === FILTER.none) return 0;
    const above = memory[prior + at];
    if (filter === FILTER.up) return above;
    const left = at < step ? 0 : memory[row + at - step];
    if (filter === FILTER.sub) return left;
    if (filter === FILTER.average) return (left + above) >> 1;
    return paeth(left, above, at < step ? 0 : memory[prior + at - step]);
  }

  function cost(filter: number, row: number, prior: number, length: number, step: number): number {
    let sum = 0;
    for (let at = 0; at < length; at++) {
      const distance = Math.abs(memory[row + at] - predict(filter, row, prior, at, step));
      sum += Math.min(distance, BYTE_VALUES - distance);
    }
    return sum;
  }

  return {
    unfilterRow(filter, filtered, row, prior, length, step) {
      for (let at = 0; at < length; at++)
        memory[row + at] = memory[filtered + at] + predict(filter, row, prior, at, step);
    },
    filterRow(filter, filtered, row, prior, length, step) {
      for (let at = 0; at < length; at++)
        memory[filtered + at] = memory[row + at] - predict(filter, row, prior, at, step);
    },
    cheapestFilter(row, prior, length, step) {
      const costs = Object.values(FILTER).map((filter) => cost(filter, row, prior, length, step));
      return costs.indexOf(Math.min(...costs));
    },
  };
}
