// Structures that the kernels read.
import type { Allocate, Region } from "./memory.js";
import type { Strip } from "./strip.js";
import type { Scan } from "./syntax/scan.js";

const LANES = 8;

function words(values: readonly number[], allocate: Allocate): Region<Int32Array> {
  const region = allocate(Int32Array, values.length);
  region.view.set(values);
  return region;
}

/** The last fields of a slot in kernels/scan.ts. */
export type SlotCoding = readonly [dcTable: number, acTable: number];

/** A scan as kernels/scan.ts declares it, with a coding for each of its slots. */
export function kernelScan(
  scan: Scan,
  strip: Strip,
  codings: readonly SlotCoding[],
  allocate: Allocate,
): { address: number; restart(): void } {
  // The count of empty blocks, and then each component's last DC value.
  const carried = allocate(Int32Array, 1 + strip.components.length);
  const fields = strip
    .slotsOf(scan)
    .flatMap(({ start, step, index }, at) => [
      strip.coefficients.address(start),
      step * Int16Array.BYTES_PER_ELEMENT,
      carried.address(1 + index),
      ...codings[at],
    ]);
  const slots = words(fields, allocate);
  const header = [scan.first, scan.last, scan.shift, carried.address(), slots.address(), slots.address(fields.length)];
  return { address: words(header, allocate).address(), restart: () => void carried.view.fill(0) };
}

/** The address of a vector for each two weights, which holds that pair four times. */
export function pairedWeights(weights: ArrayLike<number>, allocate: Allocate): number {
  const region = allocate(Int16Array, (weights.length / 2) * LANES);
  region.view.set(region.view.map((_, at) => weights[2 * Math.floor(at / LANES) + (at % 2)]));
  return region.address();
}
