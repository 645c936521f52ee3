import type { Context } from "@pixelwright/core";

/** Decodes whole streams of the default dialect, several times faster than `LzwDecoder`. */
export interface LzwKernel {
  /** The first `length` bytes, good until the next call, or undefined if they are not there: `LzwDecoder` says why. */
  decode(input: Uint8Array, length: number): Uint8Array | undefined;
  /** Call this in a `finally`. */
  release(): void;
}

const LONGEST_STRING = 4096;

/** Resolves to undefined where WebAssembly is off. */
export async function leaseLzwKernel(context: Context): Promise<LzwKernel | undefined> {
  const [{ leaseKernel }, { KERNELS }] = await Promise.all([
    import("@pixelwright/pixels"),
    import("../generated/kernels.js"),
  ]);
  const kernel = await leaseKernel(KERNELS, context);
  if (!kernel) return undefined;
  const start = kernel.allocate(0);
  let room = 0;
  return {
    decode(input, length) {
      // Allocations follow one another, so together they are one area, which grows.
      const missing = input.length + length + LONGEST_STRING - room;
      if (missing > 0) {
        kernel.allocate(missing);
        room += missing;
      }
      kernel.u8(start, input.length).set(input);
      const output = start + input.length;
      return kernel.functions.decodeLzw(start, input.length, output, length) < length
        ? undefined
        : kernel.u8(output, length);
    },
    release: () => kernel.release(),
  };
}
