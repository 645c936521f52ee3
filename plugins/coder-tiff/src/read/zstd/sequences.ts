// A block's sequences (RFC 8878, 3.1.1.3.2): each is some literals, and then a copy of earlier output.
import { type ByteReader, corrupt } from "@pixelwright/core";
import type { History } from "../history.js";
import { BackwardBits } from "./bits.js";
import { constantTable, FseState, type FseTable, RARE, readTable, tableOf } from "./fse.js";

/** One of a sequence's three numbers. Its symbol gives a base, and how many bits are added to that. */
interface Field {
  readonly extraBits: readonly number[];
  readonly bases: readonly number[];
  readonly predefined: FseTable;
  readonly mostAccuracy: number;
}

const times = (count: number, value: number): number[] => Array(count).fill(value);

function field(least: number, extraBits: readonly number[], predefined: FseTable, mostAccuracy: number): Field {
  const bases = [least];
  for (const [symbol, bits] of extraBits.entries()) bases.push(bases[symbol] + 2 ** bits);
  return { extraBits, bases, predefined, mostAccuracy };
}

const LITERAL_COUNT = field(
  0,
  [...times(16, 0), 1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16],
  tableOf([4, 3, ...times(11, 2), 1, 1, 1, ...times(9, 2), 3, 2, ...times(5, 1), ...times(4, RARE)], 6),
  9,
);
const OFFSET = field(
  1,
  [...Array(32).keys()],
  tableOf([...times(6, 1), 2, 2, 2, ...times(15, 1), ...times(5, RARE)], 5),
  8,
);
const MATCH_LENGTH = field(
  3,
  [...times(32, 0), 1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16],
  tableOf([1, 4, 3, ...times(6, 2), ...times(37, 1), ...times(7, RARE)], 6),
  9,
);
const FIELDS = [LITERAL_COUNT, OFFSET, MATCH_LENGTH];
const MODE = { predefined: 0, constant: 1, described: 2 };
const COUNT = { twoBytesFrom: 128, threeBytes: 255, threeByteBase: 0x7f00 };
const RECENT_DISTANCES = 3;

function readCount(block: ByteReader): number {
  const first = block.u8();
  if (first === COUNT.threeBytes) return COUNT.threeByteBase + block.u16();
  return first < COUNT.twoBytesFrom ? first : ((first - COUNT.twoBytesFrom) << 8) + block.u8();
}

function tableFor(field: Field, mode: number, block: ByteReader, previous: FseTable | undefined): FseTable {
  const symbolCount = field.extraBits.length;
  if (mode === MODE.predefined) return field.predefined;
  if (mode === MODE.described) return readTable(block, field.mostAccuracy, symbolCount);
  const table = mode === MODE.constant ? constantTable(block.u8()) : previous;
  if (!table || table.symbols[0] >= symbolCount) throw corrupt("the Zstandard data is damaged: a table is missing");
  return table;
}

/** One for each frame, because a block may use the tables and distances of earlier ones. */
export class SequencesReader {
  #tables: FseTable[] = [];
  /** Latest first. */
  readonly #distances = [1, 4, 8];

  run(block: ByteReader, literals: Uint8Array, output: History): void {
    const count = readCount(block);
    const used = count > 0 ? this.#runSequences(count, block, literals, output) : 0;
    output.append(literals.subarray(used));
  }

  /** Gives the number of literals that they used. */
  #runSequences(count: number, block: ByteReader, literals: Uint8Array, output: History): number {
    const modes = block.u8();
    this.#tables = FIELDS.map((field, at) => tableFor(field, (modes >> (6 - 2 * at)) & 3, block, this.#tables[at]));
    const input = new BackwardBits(block.bytes(block.remaining));
    const [literalCounts, offsets, matchLengths] = this.#tables.map((table) => new FseState(table, input));
    const next = ({ bases, extraBits }: Field, { symbol }: FseState): number =>
      bases[symbol] + input.read(extraBits[symbol]);
    let used = 0;
    for (let left = count; left > 0; left--) {
      const offset = next(OFFSET, offsets);
      const matchLength = next(MATCH_LENGTH, matchLengths);
      const literalCount = next(LITERAL_COUNT, literalCounts);
      if (literalCount > 0) output.append(literals.subarray(used, used + literalCount));
      used += literalCount;
      if (used > literals.length) throw corrupt(`expected ${used} Zstandard literals, found ${literals.length}`);
      const distance = this.#distanceOf(offset, literalCount);
      if (output.room > 0) output.copyBack(distance, matchLength);
      if (left === 1) break;
      literalCounts.advance();
      matchLengths.advance();
      offsets.advance();
    }
    input.expectEnd();
    return used;
  }

  /** The lowest offsets name recent distances. With no literals between, the latest is out and the rest move up. */
  #distanceOf(offset: number, literalCount: number): number {
    const recent = this.#distances;
    const isNew = offset > RECENT_DISTANCES;
    const age = isNew ? RECENT_DISTANCES : offset - Math.min(literalCount, 1);
    const distance = isNew ? offset - RECENT_DISTANCES : (recent[age] ?? recent[0] - 1);
    for (let at = Math.min(age, RECENT_DISTANCES - 1); at > 0; at--) recent[at] = recent[at - 1];
    recent[0] = distance;
    return distance;
  }
}
