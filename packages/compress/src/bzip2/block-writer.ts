import type { BitWriter } from "../bits.js";
import { BYTE_VALUES, FIELD_BITS, GROUP_SYMBOLS, moveToFront, RANGE, TABLES } from "./format.js";
import { codesOf, lengthsFor } from "./huffman.js";
import { sortRotations } from "./sort.js";

const LONGEST_WRITTEN_CODE = 17;
const REFINEMENTS = 4;
/** A further table repays its own size only with about this many more symbols. */
const SYMBOLS_PER_TABLE = 600;
const LENGTHEN = 0b10;
const SHORTEN = 0b11;

interface Coding {
  /** The code lengths of each table. */
  readonly tables: readonly Uint8Array[];
  readonly selectors: Uint8Array;
}

/** Writes the map of the bytes in use, and returns them in order. */
function writeBytesInUse(bits: BitWriter, block: Uint8Array): Uint8Array {
  const used = new Uint8Array(BYTE_VALUES);
  for (let at = 0; at < block.length; at++) used[block[at]] = 1;
  const ranges = Array.from({ length: RANGE }, (_, range) => used.subarray(range * RANGE, (range + 1) * RANGE));
  for (const range of ranges) bits.write(Math.max(...range), 1);
  for (const range of ranges.filter((candidate) => candidate.includes(1))) {
    for (const flag of range) bits.write(flag, 1);
  }
  return Uint8Array.from(used.keys()).filter((byte) => used[byte]);
}

/** The move-to-front and zero-run stages. */
function symbolsOf(column: Uint8Array, recent: Uint8Array): Uint16Array {
  const symbols = new Uint16Array(column.length + 1);
  let count = 0;
  for (let at = 0; at < column.length; ) {
    const start = at;
    while (at < column.length && column[at] === recent[0]) at++;
    for (let run = at - start; run > 0; run = (run - 1) >> 1) symbols[count++] = (run - 1) & 1;
    if (at === column.length) break;
    let index = 1;
    while (recent[index] !== column[at]) index++;
    moveToFront(recent, index);
    symbols[count++] = index + 1;
    at++;
  }
  symbols[count++] = recent.length + 1;
  return symbols.subarray(0, count);
}

/** Each table starts out favouring a slice of the alphabet that holds an equal share of the symbols. */
function firstTables(symbols: Uint16Array, alphabet: number): Uint8Array[] {
  const count = Math.min(TABLES.most, TABLES.fewest + Math.floor(symbols.length / SYMBOLS_PER_TABLE));
  const counts = new Int32Array(alphabet);
  for (let at = 0; at < symbols.length; at++) counts[symbols[at]]++;
  const tables = Array.from({ length: count }, () => new Uint8Array(alphabet).fill(LONGEST_WRITTEN_CODE));
  for (let symbol = 0, before = 0; symbol < alphabet; before += counts[symbol++]) {
    tables[Math.floor((before * count) / symbols.length)][symbol] = 0;
  }
  return tables;
}

function cheapestTable(tables: readonly Uint8Array[], symbols: Uint16Array, start: number, end: number): number {
  let best = 0;
  let least = Number.POSITIVE_INFINITY;
  for (let index = 0; index < tables.length; index++) {
    const lengths = tables[index];
    let cost = 0;
    for (let at = start; at < end; at++) cost += lengths[symbols[at]];
    if (cost < least) [best, least] = [index, cost];
  }
  return best;
}

/** As in k-means: each group takes its cheapest table, and each table is fitted to its groups. */
function chooseCoding(symbols: Uint16Array, alphabet: number): Coding {
  const selectors = new Uint8Array(Math.ceil(symbols.length / GROUP_SYMBOLS));
  let tables = firstTables(symbols, alphabet);
  for (let round = 0; round < REFINEMENTS; round++) {
    const counts = tables.map(() => new Int32Array(alphabet));
    for (let group = 0; group < selectors.length; group++) {
      const start = group * GROUP_SYMBOLS;
      const end = Math.min(symbols.length, start + GROUP_SYMBOLS);
      selectors[group] = cheapestTable(tables, symbols, start, end);
      const chosen = counts[selectors[group]];
      for (let at = start; at < end; at++) chosen[symbols[at]]++;
    }
    tables = counts.map((table) => lengthsFor(table, LONGEST_WRITTEN_CODE));
  }
  return { tables, selectors };
}

function writeCoding(bits: BitWriter, { tables, selectors }: Coding): void {
  bits.write(tables.length, FIELD_BITS.tables).write(selectors.length, FIELD_BITS.selectors);
  const recent = Uint8Array.from(tables.keys());
  for (const selector of selectors) {
    const index = recent.indexOf(selector);
    moveToFront(recent, index);
    bits.write((1 << index) - 1, index).write(0, 1);
  }
  for (const lengths of tables) {
    let current = lengths[0];
    bits.write(current, FIELD_BITS.firstLength);
    for (const length of lengths) {
      for (; current < length; current++) bits.write(LENGTHEN, 2);
      for (; current > length; current--) bits.write(SHORTEN, 2);
      bits.write(0, 1);
    }
  }
}

/** Writes what follows a block's checksum. */
export function writeBlock(bits: BitWriter, block: Uint8Array): void {
  const { column, origin } = sortRotations(block);
  const randomised = 0;
  bits.write(randomised, 1).write(origin, FIELD_BITS.origin);
  const used = writeBytesInUse(bits, block);
  const symbols = symbolsOf(column, used);
  const coding = chooseCoding(symbols, used.length + 2);
  writeCoding(bits, coding);
  const codes = coding.tables.map(codesOf);
  for (let at = 0; at < symbols.length; at++) {
    const table = coding.selectors[Math.floor(at / GROUP_SYMBOLS)];
    bits.write(codes[table][symbols[at]], coding.tables[table][symbols[at]]);
  }
}
