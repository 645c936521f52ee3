// A Huffman table arranged for decoding. kernels/huffman.ts reads the same layout.
import { corrupt } from "@pixelwright/core";
import { type Allocate, allocatePlain, type Region } from "../memory.js";
import type { Slot } from "../strip.js";
import { highNibble, lowNibble, nibbles } from "../syntax/block.js";
import {
  codesOf,
  type HuffmanCode,
  type HuffmanTable,
  LONGEST_CODE,
  SYMBOL_COUNT,
  TableClass,
} from "../syntax/huffman.js";
import { usesAcTable, usesDcTable } from "../syntax/scan.js";
import type { LocatedScan } from "./scans.js";

/** The table starts with an entry for each pattern of this many bits, which is 0 when the code is longer. */
export const LOOKAHEAD_BITS = 10;
/** For each length, the first 16-bit pattern that belongs to a longer code. */
export const LIMITS_AT = 1 << LOOKAHEAD_BITS;
/** For each length, what to add to a code to find its entry. */
export const OFFSETS_AT = LIMITS_AT + LONGEST_CODE + 1;
const ENTRIES_AT = OFFSETS_AT + LONGEST_CODE + 1;

const LARGEST_DC_SIZE = 15;

/** An entry is four bytes, at these shifts. The lowest is the length of the code and its value together. */
export const Entry = { length: 8, size: 16, run: 24, mask: 0xff } as const;

export interface SlotTables {
  readonly dc: Region<Int32Array>;
  readonly ac: Region<Int32Array>;
}

function entryOf({ symbol, length }: HuffmanCode): number {
  const size = lowNibble(symbol);
  return (length + size) | (length << Entry.length) | (size << Entry.size) | (highNibble(symbol) << Entry.run);
}

function arrange(table: HuffmanTable, allocate: Allocate): Region<Int32Array> {
  const region = allocate(Int32Array, ENTRIES_AT + SYMBOL_COUNT);
  const { view } = region;
  for (const [index, huffmanCode] of codesOf(table).entries()) {
    const { code, length } = huffmanCode;
    const entry = entryOf(huffmanCode);
    const spare = LOOKAHEAD_BITS - length;
    if (spare >= 0) view.fill(entry, code << spare, (code + 1) << spare);
    view[LIMITS_AT + length] = (code + 1) << (LONGEST_CODE - length);
    view[OFFSETS_AT + length] = ENTRIES_AT + index - code;
    view[ENTRIES_AT + index] = entry;
  }
  return region;
}

function statedTable(scan: LocatedScan, tableClass: number, id: number, largestSymbol: number): HuffmanTable {
  const table = scan.huffman.get(nibbles(tableClass, id));
  if (!table) throw corrupt(`a scan needs Huffman table ${id}, which the file lacks`);
  if (table.symbols.some((symbol) => symbol > largestSymbol)) {
    throw corrupt(`Huffman table ${id} has a difference of more than ${largestSymbol} bits`);
  }
  return table;
}

/** The table of a lossless scan. Its symbol 16 reads as a run of one with no size. */
export function differenceTable(scan: LocatedScan, id: number): Int32Array {
  return arrange(statedTable(scan, TableClass.dc, id, LARGEST_DC_SIZE + 1), allocatePlain).view;
}

/** The tables for each slot. One that the scan has no use for is empty. */
export function lookupTables(scan: LocatedScan, slots: readonly Slot[], allocate: Allocate): SlotTables[] {
  const arranged = new Map<number, Region<Int32Array>>();
  const unused = allocate(Int32Array, 0);
  const find = (tableClass: number, id: number): Region<Int32Array> => {
    const selector = nibbles(tableClass, id);
    const table = statedTable(scan, tableClass, id, tableClass === TableClass.dc ? LARGEST_DC_SIZE : SYMBOL_COUNT);
    const region = arranged.get(selector) ?? arrange(table, allocate);
    arranged.set(selector, region);
    return region;
  };
  return slots.map(({ dcTable, acTable }) => ({
    dc: usesDcTable(scan) ? find(TableClass.dc, dcTable) : unused,
    ac: usesAcTable(scan) ? find(TableClass.ac, acTable) : unused,
  }));
}
