// Pixels that are one integer each, such as 5-6-5, whose channels masks pick out.
import { corrupt, SAMPLE_MAX, type Samples, sampleTypeOf } from "@pixelwright/core";
import { roundingFor } from "../numbers.js";
import { BYTE_BITS } from "../samples.js";
import type { Packing } from "./packing.js";

const MASK_BITS = 32;
const HEX_RADIX = 16;

function fieldOf(mask: number): { shift: number; max: number } {
  const shift = mask === 0 ? 0 : MASK_BITS - 1 - Math.clz32(mask & -mask);
  const max = mask >>> shift;
  if ((max & (max + 1)) !== 0) throw corrupt(`expected a mask of adjacent bits, found 0x${mask.toString(HEX_RADIX)}`);
  return { shift, max };
}

/** How many bits the widest of these masks has. */
export function widestField(masks: readonly number[]): number {
  return Math.max(...masks.map((mask) => MASK_BITS - Math.clz32(fieldOf(mask).max)));
}

/** Fills `target` from pixels of `bits` bits, a whole number of bytes. There is a mask for each channel. */
export function unpackBitFields(
  bytes: Uint8Array,
  target: Samples,
  masks: readonly number[],
  { bits, order }: Packing,
): void {
  const size = bits / BYTE_BITS;
  const [highest, step] = order === "little" ? [size - 1, -1] : [0, 1];
  const type = sampleTypeOf(target);
  const bias = roundingFor(type);
  for (const [channel, mask] of masks.entries()) {
    const { shift, max } = fieldOf(mask);
    const scale = SAMPLE_MAX[type] / Math.max(1, max);
    for (let at = highest, out = channel; out < target.length; at += size, out += masks.length) {
      let pixel = 0;
      for (let byte = 0; byte < size; byte++) pixel = (pixel << BYTE_BITS) | bytes[at + byte * step];
      target[out] = ((pixel & mask) >>> shift) * scale + bias;
    }
  }
}
