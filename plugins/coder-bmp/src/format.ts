import type { RowFormat } from "@pixelwright/pixels";

export const FILE_HEADER_BYTES = 14;

/** A header's length tells its version. OS/2 2 may stop its own anywhere from `os2Shortest` to `os2`. */
export const HEADER_BYTES = {
  core: 12,
  os2Shortest: 16,
  info: 40,
  rgbMasks: 52,
  rgbaMasks: 56,
  os2: 64,
  v4: 108,
  v5: 124,
} as const;

/** In the order of their codes. */
export const WINDOWS_METHODS = ["RGB", "RLE8", "RLE4", "BITFIELDS", "JPEG", "PNG", "ALPHABITFIELDS"] as const;
export const OS2_METHODS = ["RGB", "RLE8", "RLE4", "Huffman 1D", "RLE24"] as const;
export type Method = (typeof WINDOWS_METHODS | typeof OS2_METHODS)[number];

/** Colour space types, whose letters are stored backwards. */
export const COLOR_SPACE = { sRgb: "BGRs", embedded: "DEBM" } as const;

/** Each is stored as the bit of its position. */
export const INTENTS = ["Saturation", "Relative", "Perceptual", "Absolute"] as const;

/** Red, green, blue and alpha. */
export const MASKS_32 = [0xff0000, 0xff00, 0xff, 0xff000000];
export const MASKS_16 = [0x7c00, 0x3e0, 0x1f];

export const BITS = { mono: 1, nibble: 4, byte: 8, high: 16, rgb: 24, rgba: 32 } as const;
export const CENTIMETERS_IN_METER = 100;
export const ROWS = { order: "little", align: 4, bgr: true, bottomUp: true } as const satisfies Partial<RowFormat>;

/** What follows a zero in run-length data. Any larger value starts that many literal pixels. */
export const ESCAPE = { endOfLine: 0, endOfBitmap: 1, delta: 2 } as const;
