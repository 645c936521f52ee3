import type { Context } from "@pixelwright/core";
import { transformBytes } from "../codec.js";
import { dialectOf, type LzwOptions } from "./dialect.js";
import { LzwEncoder } from "./encoder.js";

/** Codes whole streams, faster than `LzwDecoder` and `LzwEncoder`. */
export interface LzwKernel {
  /** The first `length` bytes, good until the next call, or undefined if they are not there: `LzwDecoder` says why. */
  decode(input: Uint8Array, length: number, options?: LzwOptions): Uint8Array | undefined;
  /** In the default dialect. The bytes are the caller's, and may differ from those of `LzwEncoder`. */
  encode(input: Uint8Array): Uint8Array;
  /** Call this in a `finally`. */
  release(): void;
}

const LONGEST_STRING = 4096;
/** V8 moves on to optimised code only between calls. */
const DECODED_PER_CALL = 64 * 1024;
/** The kernel starts its table afresh halfway, which would show in the size of a short stream. */
const SHORTEST_ENCODED = 32 * 1024;
const ENCODING_ROOM_PER_BYTE = 3;

/** Resolves to undefined where WebAssembly is off. */
export async function leaseLzwKernel(context: Context): Promise<LzwKernel | undefined> {
  const [{ leaseKernel }, { KERNELS }] = await Promise.all([
    import("@pixelwright/pixels"),
    import("../generated/kernels.js"),
  ]);
  const kernel = await leaseKernel(KERNELS, context);
  if (!kernel) return undefined;
  const { beginLzw, decodeLzw, encodeLzw, encoderBytes } = kernel.functions;
  let tables: number | undefined;
  let encoder: LzwEncoder | undefined;
  let start = kernel.allocate(0);
  let room = 0;

  /** Puts the input at `start`, and returns the address of room for the output. */
  const load = (input: Uint8Array, outputLength: number): number => {
    // Allocations follow one another, so together they are one area, which grows.
    const missing = input.length + outputLength - room;
    if (missing > 0) {
      kernel.allocate(missing);
      room += missing;
    }
    kernel.u8(start, input.length).set(input);
    return start + input.length;
  };

  return {
    decode(input, length, options = {}) {
      const { literalBits, lowFirst, early } = dialectOf(options);
      const output = load(input, length + LONGEST_STRING);
      beginLzw(literalBits, lowFirst, early);
      for (let done = 0; done < length; ) {
        const wanted = Math.min(length - done, DECODED_PER_CALL);
        const written = decodeLzw(start, input.length, output + done, wanted);
        if (written < wanted) return undefined;
        done += written;
      }
      return kernel.u8(output, length);
    },
    encode(input) {
      if (input.length < SHORTEST_ENCODED) {
        encoder ??= new LzwEncoder();
        return transformBytes(encoder, input);
      }
      if (tables === undefined) {
        tables = kernel.allocate(encoderBytes());
        start = kernel.allocate(0);
        room = 0;
      }
      const output = load(input, input.length * ENCODING_ROOM_PER_BYTE);
      return kernel.u8(output, encodeLzw(start, input.length, output, tables)).slice();
    },
    release: () => kernel.release(),
  };
}
