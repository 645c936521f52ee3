// 8-bit YCbCr by Rec. 601, in which every channel uses the whole range.
import type { Samples } from "@pixelwright/core";
import { LUMA, luma } from "./channels.js";

const CHANNELS = 3;
const NEUTRAL = 128;
const BLUE_RANGE = 2 * (1 - LUMA.blue);
const RED_RANGE = 2 * (1 - LUMA.red);

/** A view of 8-bit samples that rounds and clamps what is stored in it. */
const clamped = ({ buffer, byteOffset, length }: Samples): Uint8ClampedArray =>
  new Uint8ClampedArray(buffer, byteOffset, length);

/** Both hold three 8-bit samples for each pixel, and may be the same memory. */
export function rgbToYCbCr(source: Samples, target: Samples): void {
  const output = clamped(target);
  for (let at = 0; at < source.length; at += CHANNELS) {
    const red = source[at];
    const blue = source[at + 2];
    const y = luma(red, source[at + 1], blue);
    output[at] = y;
    output[at + 1] = (blue - y) / BLUE_RANGE + NEUTRAL;
    output[at + 2] = (red - y) / RED_RANGE + NEUTRAL;
  }
}

/** The reverse of `rgbToYCbCr`. */
export function yCbCrToRgb(source: Samples, target: Samples): void {
  const output = clamped(target);
  for (let at = 0; at < source.length; at += CHANNELS) {
    const y = source[at];
    const blue = y + (source[at + 1] - NEUTRAL) * BLUE_RANGE;
    const red = y + (source[at + 2] - NEUTRAL) * RED_RANGE;
    output[at] = red;
    output[at + 1] = (y - LUMA.red * red - LUMA.blue * blue) / LUMA.green;
    output[at + 2] = blue;
  }
}
