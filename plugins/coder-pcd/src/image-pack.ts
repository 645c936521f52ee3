// Where things lie in an image pack, which holds one photograph at five resolutions.
import type { Size } from "@pixelwright/core";

export const SECTOR_BYTES = 2048;
export const SIGNATURE = { text: "PCD_IPI", offset: SECTOR_BYTES };
/** Its two lowest bits count the quarter turns, anticlockwise, that set the picture upright. */
export const ATTRIBUTES_OFFSET = 0xe02;

/** Resolutions are numbered from 1, and each has twice the sides of the last. */
export const LEVEL = { baseBy16: 1, baseBy4: 2, base: 3, fourBase: 4, sixteenBase: 5 } as const;

/** The first sectors of the resolutions that are stored plainly. */
export const PLAIN_SECTORS: Readonly<Record<number, number>> = { 1: 4, 2: 23, 3: 96 };

const SMALLEST = { width: 192, height: 128 };

export function sizeOf(level: number): Size {
  return { width: SMALLEST.width << (level - 1), height: SMALLEST.height << (level - 1) };
}

/** Two rows of luma are followed by one half-length row of each chroma. */
export const plainLength = ({ width, height }: Size): number => (3 * width * height) / 2;
