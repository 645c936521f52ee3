// The templates of the lowest resolution layer: T.82, figures 14 and 15.
import type { Move } from "./entity.js";
import type { RowHistory } from "./rows.js";

const USUAL_ADAPTIVE_OFFSET = 2;

/** Figure 11: the pattern whose context also codes whether rows repeat. */
export const typicalRowContext = (twoLines: boolean): number => (twoLines ? 0b01100_1_0101 : 0b001_1100_1_01);

/** The leftmost is the highest bit. */
function fourFrom(row: Uint8Array, x: number): number {
  return (row[x] << 3) | (row[x + 1] << 2) | (row[x + 2] << 1) | row[x + 3];
}

/** Gives the context of the pixel at `x` in the current row, from its neighbours in reading order. */
export function templateFor(history: RowHistory, move: Move, twoLines: boolean): (x: number) => number {
  const [current, up, twoUp] = [history.above(0), history.above(1), history.above(2)];
  const { row: adaptive, offset } = history.adaptive(move, USUAL_ADAPTIVE_OFFSET);
  if (twoLines) {
    return (x) => {
      const above = (up[x - 3] << 4) | fourFrom(up, x - 2);
      return (above << 5) | (adaptive[x + offset] << 4) | fourFrom(current, x - 4);
    };
  }
  return (x) => {
    const top = (twoUp[x - 1] << 2) | (twoUp[x] << 1) | twoUp[x + 1];
    const above = (top << 4) | fourFrom(up, x - 2);
    const left = (current[x - 2] << 1) | current[x - 1];
    return (above << 3) | (adaptive[x + offset] << 2) | left;
  };
}
