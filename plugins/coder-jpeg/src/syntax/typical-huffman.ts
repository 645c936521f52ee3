// The typical tables of T.81 K.3. Motion JPEG frames rely on them without stating them.
import { nibbles } from "./block.js";
import { END_OF_BLOCK, type HuffmanTable, LONGEST_RUN, SIXTEEN_ZEROS, TableClass } from "./huffman.js";

const LARGEST_DC_SIZE = 11;
const LARGEST_AC_SIZE = 10;

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** Every symbol that a sequential scan of 8-bit samples can need. */
export const DC_SYMBOLS = range(0, LARGEST_DC_SIZE);
export const AC_SYMBOLS = [
  END_OF_BLOCK,
  SIXTEEN_ZEROS,
  ...range(0, LONGEST_RUN).flatMap((run) => range(1, LARGEST_AC_SIZE).map((size) => nibbles(run, size))),
];

function table(counts: number[], symbols: Iterable<number>): HuffmanTable {
  return { counts: Uint8Array.from(counts), symbols: Uint8Array.from(symbols) };
}

/** The symbols with the longest codes follow the others in ascending order. */
const thenTheRest = (first: number[]): Set<number> => new Set([...first, ...AC_SYMBOLS]);

/** By selector: table 0 of each class is for luminance, and table 1 for chrominance. */
export const TYPICAL_TABLES: ReadonlyMap<number, HuffmanTable> = new Map([
  [nibbles(TableClass.dc, 0), table([0, 1, 5, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0], DC_SYMBOLS)],
  [nibbles(TableClass.dc, 1), table([0, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0], DC_SYMBOLS)],
  [
    nibbles(TableClass.ac, 0),
    table(
      [0, 2, 1, 3, 3, 2, 4, 3, 5, 5, 4, 4, 0, 0, 1, 125],
      thenTheRest([
        0x01, 0x02, 0x03, 0x00, 0x04, 0x11, 0x05, 0x12, 0x21, 0x31, 0x41, 0x06, 0x13, 0x51, 0x61, 0x07, 0x22, 0x71,
        0x14, 0x32, 0x81, 0x91, 0xa1, 0x08, 0x23, 0x42, 0xb1, 0xc1, 0x15, 0x52, 0xd1, 0xf0, 0x24, 0x33, 0x62, 0x72,
        0x82,
      ]),
    ),
  ],
  [
    nibbles(TableClass.ac, 1),
    table(
      [0, 2, 1, 2, 4, 4, 3, 4, 7, 5, 4, 4, 0, 1, 2, 119],
      thenTheRest([
        0x00, 0x01, 0x02, 0x03, 0x11, 0x04, 0x05, 0x21, 0x31, 0x06, 0x12, 0x41, 0x51, 0x07, 0x61, 0x71, 0x13, 0x22,
        0x32, 0x81, 0x08, 0x14, 0x42, 0x91, 0xa1, 0xb1, 0xc1, 0x09, 0x23, 0x33, 0x52, 0xf0, 0x15, 0x62, 0x72, 0xd1,
        0x0a, 0x16, 0x24, 0x34, 0xe1, 0x25, 0xf1,
      ]),
    ),
  ],
]);
