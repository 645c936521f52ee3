// A layer of twice the resolution of the one below it: T.82, 6.4, 6.6 and figure 16.
import { encodeLatin1 } from "@pixelwright/core";
import type { ArithmeticDecoder } from "./arithmetic.js";
import { type Entity, type Move, OPTION } from "./entity.js";
import { MARGIN, type RowHistory } from "./rows.js";
import { DEFAULT_PREDICTIONS } from "./tables.js";

/** The rows of the lower layer above, at and below the current row. */
export type LowRows = readonly [Uint8Array, Uint8Array, Uint8Array];

export interface DifferentialRow {
  readonly history: RowHistory;
  readonly low: LowRows;
  readonly move: Move;
  readonly isOdd: boolean;
  /** Whether every pixel whose nine lower neighbours agree has their colour. */
  readonly isTypical: boolean;
}

/** Figure 9: the last phase, with every high pixel set and no low one. */
export const TYPICAL_PAIR_CONTEXT = 0b11_0000_111111;

const USUAL_ADAPTIVE_OFFSET = -1;
const UNPREDICTABLE = 2;
const ENTRY_BITS = 2;
const ENTRIES_PER_BYTE = 4;
/** Where each phase's predictions start: they depend on 8, 9, 11 and 12 pixels. */
const PHASE_STARTS = [0, 256, 768, 2816];
const PHASE_MASKS = [0xff, 0x1ff, 0x7ff, 0xfff];
const NEIGHBOURHOOD = 9;

/** For each pattern, 0 or 1 where the lower layer leaves no choice. */
export function predictionsOf({ options, privateTable }: Entity): Uint8Array | undefined {
  if (!(options & OPTION.deterministic)) return undefined;
  const packed = privateTable ?? encodeLatin1(atob(DEFAULT_PREDICTIONS));
  return Uint8Array.from({ length: packed.length * ENTRIES_PER_BYTE }, (_, entry) => {
    const later = ENTRIES_PER_BYTE - 1 - (entry % ENTRIES_PER_BYTE);
    return (packed[Math.floor(entry / ENTRIES_PER_BYTE)] >> (later * ENTRY_BITS)) & ((1 << ENTRY_BITS) - 1);
  });
}

const sumAround = (row: Uint8Array, x: number): number => row[x - 1] + row[x] + row[x + 1];
/** The leftmost is the lowest bit. */
const threeAround = (row: Uint8Array, x: number): number => row[x - 1] | (row[x] << 1) | (row[x + 1] << 2);

export function decodeDifferentialRow(
  decoder: ArithmeticDecoder,
  { history, low: [lowUp, low, lowDown], move, isOdd, isTypical }: DifferentialRow,
  width: number,
  predictions: Uint8Array | undefined,
): void {
  const [current, up, twoUp] = [history.above(0), history.above(1), history.above(2)];
  const { row: adaptive, offset } = history.adaptive(move, USUAL_ADAPTIVE_OFFSET);
  const [first, second, third] = isOdd ? [twoUp, up, current] : [up, current, current];

  function isUniformAround(parent: number): boolean {
    const black = sumAround(lowUp, parent) + sumAround(low, parent) + sumAround(lowDown, parent);
    return black === 0 || black === NEIGHBOURHOOD;
  }

  /** The pixels of figure 13, numbered from the lowest bit. `even` is the left pixel of the pair. */
  function predict(parent: number, even: number, phase: number): number {
    const lows = lowUp[parent - 1] | (lowUp[parent] << 1) | (low[parent - 1] << 2) | (low[parent] << 3);
    const highs = threeAround(first, even) | (threeAround(second, even) << 3) | (threeAround(third, even) << 6);
    return predictions?.[PHASE_STARTS[phase] + ((lows | (highs << 4)) & PHASE_MASKS[phase])] ?? UNPREDICTABLE;
  }

  function contextAt(x: number, lowLeft: number, phase: number): number {
    const lows = (low[lowLeft] << 3) | (low[lowLeft + 1] << 2) | (lowDown[lowLeft] << 1) | lowDown[lowLeft + 1];
    const above = (twoUp[x] << 3) | (adaptive[x + offset] << 2) | (up[x] << 1) | up[x + 1];
    return (phase << 10) | (lows << 6) | (above << 2) | (current[x - 2] << 1) | current[x - 1];
  }

  for (let x = MARGIN; x < MARGIN + width; x++) {
    const parent = (x + MARGIN) >> 1;
    const right = x & 1;
    if (isTypical && isUniformAround(parent)) {
      current[x] = low[parent];
      continue;
    }
    const phase = (isOdd ? 2 : 0) + right;
    const predicted = predict(parent, x - right, phase);
    current[x] = predicted < UNPREDICTABLE ? predicted : decoder.decode(contextAt(x, parent - 1 + right, phase));
  }
}
