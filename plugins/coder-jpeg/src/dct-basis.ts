// The DCT of T.81 A.3.3 as a matrix of fixed-point numbers, applied along one axis and then the other.
import { BLOCK_SIDE } from "./syntax/block.js";

export const BASIS_BITS = 13;
/** Bits of fraction that are kept between the two passes. */
export const CARRIED_BITS = 2;
/** The two passes together give values eight times too large. */
export const GAIN_BITS = 3;

// The factorisation of Loeffler, Ligtenberg and Moschytz, multiplied out. Its entries differ from the rounded cosines
// by one here and there, and keeping those differences makes every sample equal to libjpeg's.
const LEFT_HALF = [
  [8192, 11363, 10703, 9633, 8192, 6437, 4433, 2260],
  [8192, 9633, 4433, -2259, -8192, -11362, -10704, -6436],
  [8192, 6437, -4433, -11362, -8192, 2261, 10704, 9633],
  [8192, 2260, -10703, -6436, 8192, 9633, -4433, -11363],
];

function weight(side: number, position: number, frequency: number): number {
  if (side === BLOCK_SIDE) {
    if (position < LEFT_HALF.length) return LEFT_HALF[position][frequency];
    return LEFT_HALF[side - 1 - position][frequency] * (-1) ** frequency;
  }
  const cosine = Math.cos(((2 * position + 1) * frequency * Math.PI) / (2 * side));
  return Math.round(2 ** BASIS_BITS * (frequency === 0 ? 1 : Math.SQRT2 * cosine));
}

/** A row of weights for each position. A side under eight takes the low frequencies only, which shrinks the block. */
export function dctBasis(side: number): Int32Array {
  return Int32Array.from({ length: side * side }, (_, at) => weight(side, Math.floor(at / side), at % side));
}

/** Divides by two to the power of `bits`, to the nearest integer. */
export const descale = (value: number, bits: number): number => (value + (1 << (bits - 1))) >> bits;
