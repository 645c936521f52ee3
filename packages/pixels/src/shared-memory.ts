import { SAMPLE_BITS, type Samples, type SampleType } from "@pixelwright/core";

const BYTE_BITS = 8;
const SAMPLE_ARRAYS = { u8: Uint8Array, u16: Uint16Array, f32: Float32Array } as const;

// V8's collector does not count shared memory, and would let gigabytes of it lie dead. It does count a plain buffer
// of the same size, whose pages cost nothing as long as nobody touches them.
const ballast = new WeakMap<ArrayBufferLike, ArrayBuffer>();

export const canShareMemory = (): boolean => typeof SharedArrayBuffer === "function";

export const bytesPerSample = (type: SampleType): number => SAMPLE_BITS[type] / BYTE_BITS;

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

/** A view of another sample type, from `byteOffset` within `bytes` on. */
export function samplesWithin(bytes: Samples, type: SampleType, byteOffset: number, length: number): Samples {
  const View: new (buffer: ArrayBufferLike, byteOffset: number, length: number) => Samples = SAMPLE_ARRAYS[type];
  return new View(bytes.buffer, bytes.byteOffset + byteOffset, length);
}
