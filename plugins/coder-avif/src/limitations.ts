// What AVIF allows and libavif does not decode. Its binding would call such a file damaged, or give a black picture.
import { ByteReader, hasSignature, type Size, unsupported } from "@pixelwright/core";
import type { ColorCodes } from "@pixelwright/pixels";
import type { Item } from "./parse-container.js";

export interface Codes extends ColorCodes {
  readonly matrix: number;
  readonly isFullRange: boolean;
}

const LARGEST = { side: 32_768, pixels: 16_384 ** 2 };
const CODES_KIND = "nclx";
const FULL_RANGE = 0x80;
const YCGCO = 8;
/** By their numbers in ITU-T H.273. */
const UNKNOWN_MATRICES: Readonly<Record<number, string | undefined>> = {
  10: "BT.2020 with constant luminance",
  11: "SMPTE ST 2085",
  13: "chromaticity-derived constant luminance",
  14: "ICtCp",
  15: "IPT-C2",
  16: "YCgCo-Re",
  17: "YCgCo-Ro",
};

export function checkDecodable({ width, height }: Size): void {
  if (Math.max(width, height) <= LARGEST.side && width * height <= LARGEST.pixels) return;
  const most = `${LARGEST.side} pixels a side and ${LARGEST.pixels} in all`;
  throw unsupported(`libavif reads at most ${most}, and this image is ${width}x${height}`);
}

export function colorCodesOf({ properties }: Item): Codes | undefined {
  const box = properties.find(({ type, body }) => type === "colr" && hasSignature(body, CODES_KIND));
  if (!box) return undefined;
  const reader = new ByteReader(box.body).skip(CODES_KIND.length);
  const [primaries, transfer, matrix] = [reader.u16(), reader.u16(), reader.u16()];
  return { primaries, transfer, matrix, isFullRange: (reader.u8() & FULL_RANGE) !== 0 };
}

export function checkMatrix({ matrix, isFullRange }: Codes): void {
  const name = matrix === YCGCO && !isFullRange ? "YCgCo of limited range" : UNKNOWN_MATRICES[matrix];
  if (name) throw unsupported(`AVIF in ${name} is not supported`);
}
