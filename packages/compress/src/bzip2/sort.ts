// Sorts a block's rotations by prefix doubling, visiting only the groups that are still tied (Larsson and Sadakane).
import { BYTE_BITS } from "../bits.js";

const PAIRS = 1 << (2 * BYTE_BITS);
/** A block has fewer bytes than this, so a rank and a position fit in one double. */
const POSITIONS = 2 ** 20;
const LONGEST_INSERTION_SORT = 24;

interface Sorting {
  /** The start of each rotation, in the order so far. */
  readonly order: Int32Array;
  /** For each rotation, where in `order` its group starts. */
  readonly ranks: Int32Array;
  readonly keys: Float64Array;
  /** The start and the end of each group with more than one member. */
  tied: number[];
}

function sortByPairs(block: Uint8Array): Sorting {
  const { length } = block;
  const pairAt = (at: number): number => (block[at] << BYTE_BITS) | block[at + 1 === length ? 0 : at + 1];
  const starts = new Int32Array(PAIRS + 1);
  const tied: number[] = [];
  for (let at = 0; at < length; at++) starts[pairAt(at) + 1]++;
  for (let pair = 0; pair < PAIRS; pair++) {
    starts[pair + 1] += starts[pair];
    if (starts[pair + 1] - starts[pair] > 1) tied.push(starts[pair], starts[pair + 1]);
  }
  const [order, ranks] = [new Int32Array(length), new Int32Array(length)];
  for (let at = 0; at < length; at++) ranks[at] = starts[pairAt(at)];
  for (let at = 0; at < length; at++) order[starts[pairAt(at)]++] = at;
  return { order, ranks, keys: new Float64Array(length), tied };
}

function sortRange(keys: Float64Array, start: number, end: number): void {
  if (end - start > LONGEST_INSERTION_SORT) {
    keys.subarray(start, end).sort();
    return;
  }
  for (let next = start + 1; next < end; next++) {
    const key = keys[next];
    let at = next;
    for (; at > start && keys[at - 1] > key; at--) keys[at] = keys[at - 1];
    keys[at] = key;
  }
}

/** Splits a group whose members agree in `depth` bytes, by the ranks of the rotations that start that much later. */
function refine({ order, ranks, keys, tied }: Sorting, start: number, end: number, depth: number): void {
  for (let at = start; at < end; at++) keys[at] = ranks[(order[at] + depth) % order.length] * POSITIONS + order[at];
  sortRange(keys, start, end);
  for (let first = start, at = start; first < end; first = at) {
    const base = Math.floor(keys[first] / POSITIONS) * POSITIONS;
    for (; at < end && keys[at] - base < POSITIONS; at++) {
      order[at] = keys[at] - base;
      ranks[order[at]] = first;
    }
    if (at - first > 1) tied.push(first, at);
  }
}

/** The Burrows-Wheeler transform: the last byte of each sorted rotation, and where the block itself ranks. */
export function sortRotations(block: Uint8Array): { column: Uint8Array; origin: number } {
  const sorting = sortByPairs(block);
  for (let depth = 2; depth < block.length && sorting.tied.length > 0; depth *= 2) {
    const groups = sorting.tied;
    sorting.tied = [];
    for (let at = 0; at < groups.length; at += 2) refine(sorting, groups[at], groups[at + 1], depth);
  }
  const { order } = sorting;
  const column = new Uint8Array(block.length);
  for (let at = 0; at < block.length; at++) column[at] = block[(order[at] || block.length) - 1];
  return { column, origin: order.indexOf(0) };
}
