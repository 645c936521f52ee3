export const BLOCK_SIDE = 8;
export const BLOCK_LENGTH = 64;
export const LAST_COEFFICIENT = 63;
/** Samples are centred on this before the DCT (T.81 A.3.1), and it is also the colour difference of grey. */
export const MID_LEVEL = 128;
export const MAX_LEVEL = 255;

/** Where each coefficient of the zig-zag sequence lies in a block (T.81 figure A.6). */
export const ZIGZAG = Uint8Array.from([
  0, 1, 8, 16, 9, 2, 3, 10, 17, 24, 32, 25, 18, 11, 4, 5, 12, 19, 26, 33, 40, 48, 41, 34, 27, 20, 13, 6, 7, 14, 21, 28,
  35, 42, 49, 56, 57, 50, 43, 36, 29, 22, 15, 23, 30, 37, 44, 51, 58, 59, 52, 45, 38, 31, 39, 46, 53, 60, 61, 54, 47,
  55, 62, 63,
]);

// Many bytes hold two numbers of four bits.
export const highNibble = (byte: number): number => byte >> 4;
export const lowNibble = (byte: number): number => byte & 0x0f;
export const nibbles = (high: number, low: number): number => (high << 4) | low;
