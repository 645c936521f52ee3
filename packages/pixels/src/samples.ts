import { SAMPLE_BITS, type Samples, type SampleType } from "@pixelwright/core";

export const BYTE_BITS = 8;
export const SAMPLE_ARRAYS = { u8: Uint8Array, u16: Uint16Array, f32: Float32Array } as const;

export const bytesPerSample = (type: SampleType): number => SAMPLE_BITS[type] / BYTE_BITS;

/** A view of another sample type, from `byteOffset` within `bytes` on. */
export function samplesWithin(bytes: Samples, type: SampleType, byteOffset: number, length: number): Samples {
  const View: new (buffer: ArrayBufferLike, byteOffset: number, length: number) => Samples = SAMPLE_ARRAYS[type];
  return new View(bytes.buffer, bytes.byteOffset + byteOffset, length);
}
