// Huffman tables fitted to the frequencies of their symbols (T.81 K.2).
import { nibbles } from "../syntax/block.js";
import { type HuffmanTable, LONGEST_CODE, LONGEST_RUN, SYMBOL_COUNT, TableClass } from "../syntax/huffman.js";
import type { Scan } from "../syntax/scan.js";
import { AC_SYMBOLS, DC_SYMBOLS } from "../syntax/typical-huffman.js";

/** A symbol that is never used takes the code of all ones, which no real one may have. */
const RESERVED_SYMBOL = SYMBOL_COUNT;

export function possibleSymbols(tableClass: number, { kind }: Scan): number[] {
  if (tableClass === TableClass.dc) return DC_SYMBOLS;
  const emptyBlockRuns = Array.from({ length: LONGEST_RUN }, (_, run) => nibbles(run, 0));
  return kind === "sequential" ? AC_SYMBOLS : [...AC_SYMBOLS, ...emptyBlockRuns];
}

/** The depth of each symbol in Huffman's tree. */
function codeLengths(symbols: readonly number[], frequencies: Int32Array): number[] {
  const lengths = new Array<number>(SYMBOL_COUNT + 1).fill(0);
  const trees = symbols.map((symbol) => ({ weight: frequencies[symbol] ?? 0, leaves: [symbol] }));
  trees.sort((a, b) => b.weight - a.weight);
  while (trees.length > 1) {
    const [first, second] = trees.splice(-2);
    const leaves = [...first.leaves, ...second.leaves];
    for (const symbol of leaves) lengths[symbol]++;
    const weight = first.weight + second.weight;
    trees.splice(trees.findLastIndex((tree) => tree.weight > weight) + 1, 0, { weight, leaves });
  }
  return lengths;
}

/** Moves pairs of codes that are too long up the tree, at the cost of a shorter one (figure K.3). */
function limitLengths(counts: number[]): void {
  for (let length = counts.length - 1; length > LONGEST_CODE; length--) {
    while (counts[length] > 0) {
      const shorter = counts.findLastIndex((count, at) => count > 0 && at < length - 1);
      counts[length] -= 2;
      counts[length - 1] += 1;
      counts[shorter + 1] += 2;
      counts[shorter] -= 1;
    }
  }
}

export function fitTable(frequencies: Int32Array): HuffmanTable {
  const used = [...frequencies.keys()].filter((symbol) => frequencies[symbol] > 0);
  const all = [...used, RESERVED_SYMBOL];
  const lengths = codeLengths(all, frequencies);
  const counts = new Array<number>(Math.max(LONGEST_CODE, ...lengths) + 1).fill(0);
  for (const symbol of all) counts[lengths[symbol]]++;
  limitLengths(counts);
  counts[counts.findLastIndex((count) => count > 0)]--;
  return {
    counts: Uint8Array.from(counts.slice(1, LONGEST_CODE + 1)),
    symbols: Uint8Array.from(used.sort((a, b) => lengths[a] - lengths[b])),
  };
}
