// What the bzip2 encoder and decoder agree on.

export const SIGNATURE = "BZh";
/** The digit after the signature gives the largest block, in these. */
export const BLOCK_UNIT = 100_000;
export const LARGEST_LEVEL = 9;
export const DIGIT_ZERO = 0x30;

/** Each marker is two fields of 24 bits. */
export const MARKER_HALF_BITS = 24;
export const BLOCK_MARKER = [0x314159, 0x265359];
export const END_MARKER = [0x177245, 0x385090];

export const FIELD_BITS = { checksum: 32, origin: 24, tables: 3, selectors: 15, firstLength: 5 };
export const BYTE_VALUES = 256;
/** The bytes in use are listed in sixteen ranges of this many. */
export const RANGE = 16;
/** Each group of this many symbols chooses a Huffman table. */
export const GROUP_SYMBOLS = 50;
export const TABLES = { fewest: 2, most: 6 };
export const LONGEST_CODE = 20;
/** Symbols 0 and 1 are the digits of a count of zeros, in bijective base two. */
export const RUN_B = 1;
/** After this many equal bytes comes a count of further ones. */
export const RUN_THRESHOLD = 4;

/** Moves the item at `index` to the front, and returns it. */
export function moveToFront(list: Uint8Array, index: number): number {
  const item = list[index];
  for (let at = index; at > 0; at--) list[at] = list[at - 1];
  list[0] = item;
  return item;
}
