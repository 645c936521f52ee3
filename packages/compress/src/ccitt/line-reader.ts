// The coding of one line: ITU-T T.4, 4.1 and 4.2.
import { unsupported } from "@pixelwright/core";
import type { BitReader } from "../bits.js";
import {
  type CodeTable,
  codeTables,
  EXTENSION,
  FARTHEST_VERTICAL,
  HORIZONTAL,
  LENGTH_BITS,
  LENGTH_MASK,
  MAKE_UP_STEP,
  makeUpRun,
  PASS,
} from "./codes.js";
import type { Line } from "./line.js";

const INVALID = -1;
const UNCOMPRESSED_MODE = { word: 0b111, length: 3 };

function readSymbol(bits: BitReader, { lookup, longest }: CodeTable): number {
  const entry = lookup[bits.peek(longest)];
  bits.skip(entry & LENGTH_MASK);
  return entry === 0 ? INVALID : entry >> LENGTH_BITS;
}

function readRun(bits: BitReader, table: CodeTable): number {
  for (let run = 0; ; ) {
    const symbol = readSymbol(bits, table);
    if (symbol < MAKE_UP_STEP) return symbol === INVALID ? INVALID : run + symbol;
    run += makeUpRun(symbol);
  }
}

/** Returns the pixels read, which differ from `columns` if the line is short, long or has an invalid code. */
export function readOneDimensional(bits: BitReader, line: Line, columns: number): number {
  const { runs } = codeTables();
  let column = 0;
  while (column < columns) {
    const run = readRun(bits, runs[line.color]);
    if (run === INVALID) break;
    column += run;
    line.add(Math.min(column, columns));
  }
  return column;
}

/** Returns the same as `readOneDimensional`. */
export function readTwoDimensional(bits: BitReader, line: Line, reference: Line, columns: number): number {
  const { runs, modes } = codeTables();
  let column = -1;
  let above = 0;
  while (column < columns) {
    above = reference.changeAfter(column, line.color, above);
    const mode = readSymbol(bits, modes);
    if (mode === PASS) {
      column = reference.changes[above + 1];
    } else if (mode === HORIZONTAL) {
      const first = readRun(bits, runs[line.color]);
      const second = readRun(bits, runs[line.color ^ 1]);
      if (first === INVALID || second === INVALID) break;
      column = Math.max(column, 0) + first + second;
      line.add(Math.min(column - second, columns));
      line.add(Math.min(column, columns));
    } else {
      refuseUncompressed(bits, mode);
      const change = reference.changes[above] + mode - FARTHEST_VERTICAL;
      if (mode === INVALID || mode === EXTENSION || change < Math.max(column, 0)) break;
      column = change;
      line.add(Math.min(column, columns));
    }
  }
  return Math.max(column, 0);
}

function refuseUncompressed(bits: BitReader, mode: number): void {
  if (mode === EXTENSION && bits.peek(UNCOMPRESSED_MODE.length) === UNCOMPRESSED_MODE.word) {
    throw unsupported("the uncompressed mode of CCITT coding is not supported");
  }
}
