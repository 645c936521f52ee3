import { type Context, SAMPLE_BITS } from "@pixelwright/core";
import { leaseKernel } from "@pixelwright/pixels";
import { KERNELS, type KernelFunctions } from "./generated/kernels.js";
import type { RowsFilter } from "./predictor.js";
import { interleaved, type Storage, segmentRowBytes } from "./storage.js";
import { PREDICTOR } from "./structure/tags.js";

export interface PredictorKernel {
  readonly predict: RowsFilter;
  readonly restore: RowsFilter;
  /** Call this in a `finally`. */
  release(): void;
}

const WIDEST_PIXEL_BYTES = 16;
/** Rows pass through the kernel in batches that stay in the processor's cache. */
const BATCH_BYTES = 64 * 1024;
const LONGEST_ROW_BYTES = 16 * BATCH_BYTES;

/** For the horizontal predictor on bytes. It gives undefined where the plain filters must serve. */
export async function leasePredictorKernel(storage: Storage, context: Context): Promise<PredictorKernel | undefined> {
  const step = interleaved(storage);
  const rowBytes = segmentRowBytes(storage);
  if (storage.predictor !== PREDICTOR.horizontal || storage.bits !== SAMPLE_BITS.u8) return undefined;
  if (step > WIDEST_PIXEL_BYTES || rowBytes > LONGEST_ROW_BYTES) return undefined;
  const kernel = await leaseKernel(KERNELS, context);
  if (!kernel) return undefined;
  const batchBytes = Math.ceil(BATCH_BYTES / rowBytes) * rowBytes;
  const source = kernel.allocate(batchBytes);
  const target = kernel.allocate(batchBytes);
  const filterBy =
    (filter: KernelFunctions[keyof KernelFunctions]): RowsFilter =>
    (rows) => {
      for (let at = 0; at < rows.length; at += batchBytes) {
        const batch = rows.subarray(at, at + batchBytes);
        kernel.u8(source, batch.length).set(batch);
        filter(source, target, batch.length, rowBytes, step);
        batch.set(kernel.u8(target, batch.length));
      }
    };
  const { difference, accumulate } = kernel.functions;
  return { predict: filterBy(difference), restore: filterBy(accumulate), release: () => kernel.release() };
}
