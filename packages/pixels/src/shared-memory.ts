import type { Samples, SampleType } from "@pixelwright/core";
import { bytesPerSample, SAMPLE_ARRAYS } from "./samples.js";

// V8's collector does not count shared memory, and would let gigabytes of it lie dead. It does count a plain buffer
// of the same size, whose pages cost nothing as long as nobody touches them.
const ballast = new WeakMap<ArrayBufferLike, ArrayBuffer>();

export const canShareMemory = (): boolean => typeof SharedArrayBuffer === "function";

/** Makes the garbage collector feel the size of shared memory that this thread holds. */
export function weigh({ buffer }: Samples): void {
  if (!ballast.has(buffer)) ballast.set(buffer, new ArrayBuffer(buffer.byteLength));
}

export function allocateShared(type: SampleType, length: number): Samples {
  const View: new (buffer: SharedArrayBuffer) => Samples = SAMPLE_ARRAYS[type];
  const samples = new View(new SharedArrayBuffer(length * bytesPerSample(type)));
  weigh(samples);
  return samples;
}
