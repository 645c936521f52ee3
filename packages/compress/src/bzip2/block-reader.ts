import { corrupt, unsupported } from "@pixelwright/core";
import { type BitReader, BYTE_BITS, BYTE_MASK } from "../bits.js";
import { BYTE_VALUES, FIELD_BITS, GROUP_SYMBOLS, LONGEST_CODE, moveToFront, RANGE, RUN_B } from "./format.js";
import { HuffmanTable } from "./huffman.js";

function readBytesInUse(bits: BitReader): Uint8Array {
  const ranges = Array.from({ length: RANGE }, () => bits.read(1));
  const used: number[] = [];
  for (let byte = 0; byte < BYTE_VALUES; byte++) {
    if (ranges[Math.floor(byte / RANGE)] && bits.read(1)) used.push(byte);
  }
  return Uint8Array.from(used);
}

function readSelectors(bits: BitReader, tableCount: number): Uint8Array {
  const recent = Uint8Array.from({ length: tableCount }, (_, index) => index);
  return Uint8Array.from({ length: bits.read(FIELD_BITS.selectors) }, () => {
    let index = 0;
    while (index < tableCount && bits.read(1)) index++;
    if (index === tableCount) throw corrupt(`expected one of ${tableCount} Huffman tables in the bzip2 data`);
    return moveToFront(recent, index);
  });
}

function readTable(bits: BitReader, symbolCount: number): HuffmanTable {
  let length = bits.read(FIELD_BITS.firstLength);
  const lengths = Uint8Array.from({ length: symbolCount }, () => {
    while (bits.read(1)) length += bits.read(1) ? -1 : 1;
    if (length < 1 || length > LONGEST_CODE) throw corrupt(`expected a bzip2 code length, found ${length}`);
    return length;
  });
  return new HuffmanTable(lengths);
}

/** Undoes the Huffman, zero-run and move-to-front stages. */
function readLastColumn(bits: BitReader, largest: number): Uint8Array {
  const recent = readBytesInUse(bits);
  const endOfBlock = recent.length + 1;
  const tableCount = bits.read(FIELD_BITS.tables);
  const selectors = readSelectors(bits, tableCount);
  const tables = Array.from({ length: tableCount }, () => readTable(bits, endOfBlock + 1));
  const column = new Uint8Array(largest);
  let length = 0;
  let runWeight = 1;
  for (const selector of selectors) {
    for (let left = GROUP_SYMBOLS; left > 0; left--) {
      const symbol = tables[selector].read(bits);
      if (symbol === endOfBlock) return column.subarray(0, length);
      if (symbol <= RUN_B) {
        const end = length + runWeight * (symbol + 1);
        column.fill(recent[0], length, end);
        length = end;
        runWeight *= 2;
      } else {
        column[length++] = moveToFront(recent, symbol - 1);
        runWeight = 1;
      }
      if (length > largest) throw corrupt(`expected a bzip2 block of at most ${largest} bytes, found more`);
    }
  }
  throw corrupt("expected the end of a bzip2 block");
}

/** Inverts the Burrows-Wheeler transform, in place. */
function unsort(column: Uint8Array, origin: number): Uint8Array {
  if (origin >= column.length) throw corrupt(`expected a start within the bzip2 block, found ${origin}`);
  const starts = new Int32Array(BYTE_VALUES + 1);
  for (let at = 0; at < column.length; at++) starts[column[at] + 1]++;
  for (let byte = 1; byte < BYTE_VALUES; byte++) starts[byte] += starts[byte - 1];
  // Keeping each byte beside its link halves the cache misses.
  const links = new Int32Array(column.length);
  for (let at = 0; at < column.length; at++) links[starts[column[at]]++] = (at << BYTE_BITS) | column[at];
  for (let at = 0, row = origin; at < column.length; at++) {
    column[at] = links[row] & BYTE_MASK;
    row = links[row] >> BYTE_BITS;
  }
  return column;
}

/** Reads what follows a block's checksum. Its runs of equal bytes are still to be expanded. */
export function readBlock(bits: BitReader, largest: number): Uint8Array {
  if (bits.read(1)) throw unsupported("the randomised blocks of bzip2 0.9.0 are not supported");
  const origin = bits.read(FIELD_BITS.origin);
  return unsort(readLastColumn(bits, largest), origin);
}
