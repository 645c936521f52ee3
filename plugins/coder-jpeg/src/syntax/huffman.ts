// Huffman tables as a file states them (T.81 B.2.4.2), and the codes that follow from them (annex C).
import { ByteReader, corrupt } from "@pixelwright/core";
import { Marker, segmentBytes } from "./markers.js";

export interface HuffmanTable {
  /** How many codes have each length, from 1 to 16. */
  readonly counts: Uint8Array;
  /** In the order of their codes. */
  readonly symbols: Uint8Array;
}

export interface HuffmanCode {
  readonly symbol: number;
  readonly code: number;
  readonly length: number;
}

export const LONGEST_CODE = 16;
export const SYMBOL_COUNT = 256;
/** The high nibble of a table's selector. */
export const TableClass = { dc: 0, ac: 1 } as const;
/** An AC symbol is a run of zeros and the size of the value after it. With no size, this run stands for 16 zeros. */
export const LONGEST_RUN = 15;
export const END_OF_BLOCK = 0x00;
export const SIXTEEN_ZEROS = 0xf0;

export function* parseHuffmanTables(data: Uint8Array): Generator<[selector: number, table: HuffmanTable]> {
  const reader = new ByteReader(data);
  // Some writers pad the segment, with too few bytes to be a table.
  while (reader.remaining > LONGEST_CODE) {
    const selector = reader.u8();
    const counts = reader.bytes(LONGEST_CODE);
    const total = counts.reduce((sum, count) => sum + count, 0);
    const most = Math.min(SYMBOL_COUNT, reader.remaining);
    if (total > most) throw corrupt(`expected a Huffman table of at most ${most} codes, found ${total}`);
    yield [selector, { counts, symbols: reader.bytes(total) }];
  }
}

export function codesOf({ counts, symbols }: HuffmanTable): HuffmanCode[] {
  const codes: HuffmanCode[] = [];
  let code = 0;
  for (let length = 1; length <= LONGEST_CODE; length++) {
    for (let left = counts[length - 1]; left > 0; left--) {
      codes.push({ symbol: symbols[codes.length], code: code++, length });
    }
    if (code > 2 ** length) throw corrupt(`a Huffman table has more codes of ${length} bits than there can be`);
    code *= 2;
  }
  return codes;
}

export function huffmanSegment(selector: number, { counts, symbols }: HuffmanTable): Uint8Array {
  return segmentBytes(Marker.huffmanTables, [selector, ...counts, ...symbols]);
}
