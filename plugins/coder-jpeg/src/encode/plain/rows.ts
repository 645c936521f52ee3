import { type Row, samplesOf } from "../../memory.js";
import { MID_LEVEL } from "../../syntax/block.js";
import type { Sampling } from "../../syntax/frame.js";

// T.871 section 7, with 16 bits of fraction, in terms of how far red and blue lie from green.
const FRACTION_BITS = 16;
const HALF = 32_768;
const Y_PER_RED = 19_595;
const Y_PER_BLUE = 7471;
const CB_PER_RED = -11_059;
const CR_PER_BLUE = -5329;
/** Just under a half is added, so that the largest difference rounds to 255 and not 256. */
const CHROMA_OFFSET = (MID_LEVEL << FRACTION_BITS) + HALF - 1;

export function rgbToYCbCr(source: Row, planes: readonly Row[], width: number): void {
  const pixels = samplesOf(source);
  const [luma, blueDifference, redDifference] = planes.map(samplesOf);
  for (let x = 0, at = 0; x < width; x++, at += planes.length) {
    const green = pixels[at + 1];
    const red = pixels[at] - green;
    const blue = pixels[at + 2] - green;
    luma[x] = green + ((Y_PER_RED * red + Y_PER_BLUE * blue + HALF) >> FRACTION_BITS);
    blueDifference[x] = (CB_PER_RED * red + HALF * blue + CHROMA_OFFSET) >> FRACTION_BITS;
    redDifference[x] = (HALF * red + CR_PER_BLUE * blue + CHROMA_OFFSET) >> FRACTION_BITS;
  }
}

/** Whether halves round down and up by turns, as libjpeg does for the two usual boxes so that they cancel. */
export const alternates = ({ horizontal, vertical }: Sampling): boolean => horizontal === 2 && vertical <= 2;

export function downsample(source: Row, stride: number, box: Sampling, target: Row, width: number): void {
  const [samples, means] = [source, target].map(samplesOf);
  const area = box.horizontal * box.vertical;
  const evenDrop = alternates(box) ? 1 : 0;
  for (let x = 0; x < width; x++) {
    let sum = (area >> 1) - (x % 2 === 0 ? evenDrop : 0);
    for (let down = 0; down < box.vertical; down++) {
      const first = down * stride + x * box.horizontal;
      for (let across = 0; across < box.horizontal; across++) sum += samples[first + across];
    }
    means[x] = sum / area;
  }
}
