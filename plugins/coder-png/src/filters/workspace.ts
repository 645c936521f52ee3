import type { Context } from "@pixelwright/core";
import { leaseKernel } from "@pixelwright/pixels";
import { KERNELS, type KernelFunctions } from "../generated/kernels.js";
import { plainFilters } from "./plain.js";

/** Memory for rows, and the filters that work in it. */
export interface Workspace {
  readonly memory: Uint8Array;
  /** Where each area that was asked for starts. It holds zeros, and so do the bytes just before it. */
  readonly areas: readonly number[];
  readonly filters: KernelFunctions;
  release(): void;
}

/** Below this many bytes in all, plain code finishes before a kernel could be set up. */
const LEAST_BYTES_FOR_KERNEL = 4096;
/** A vector may reach this far beyond either end of a row. */
const MARGIN_BYTES = 16;

export async function leaseWorkspace(sizes: readonly number[], context: Context): Promise<Workspace> {
  const total = sizes.reduce((sum, size) => sum + size + 2 * MARGIN_BYTES, 0);
  context.limits.check("memory", total);
  const kernel = total < LEAST_BYTES_FOR_KERNEL ? undefined : await leaseKernel(KERNELS, context);
  let end = kernel?.allocate(total) ?? 0;
  const areas = sizes.map((size) => {
    const start = end + MARGIN_BYTES;
    end = start + size + MARGIN_BYTES;
    return start;
  });
  const memory = kernel?.u8(0, end) ?? new Uint8Array(end);
  return { memory, areas, filters: kernel?.functions ?? plainFilters(memory), release: () => kernel?.release() };
}
