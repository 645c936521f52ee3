// The templates of the lowest resolution layer: T.82, figures 14 and 15.
import type { Move } from "./entity.js";
import type { RowHistory } from "./rows.js";

const USUAL_ADAPTIVE_OFFSET = 2;

/** Figure 11: the pattern whose context also codes whether rows repeat. */
export const typicalRowContext = (twoLines: boolean): number => (twoLines ? 0b01100_1_0101 : 0b001_1100_1_01);

/** Gives the context of the pixel at `x` in the current row, from its neighbours in reading order. */
export function templateFor(history: RowHistory, move: Move, twoLines: boolean): (x: number) => number {
  const [current, up, twoUp] = [history.above(0), history.above(1), history.above(2)];
  const { row, offset } = history.adaptive(move, USUAL_ADAPTIVE_OFFSET);
  const four = (pixels: Uint8Array, x: number): number =>
    (pixels[x] << 3) | (pixels[x + 1] << 2) | (pixels[x + 2] << 1) | pixels[x + 3];
  if (twoLines) return (x) => (up[x - 3] << 9) | (four(up, x - 2) << 5) | (row[x + offset] << 4) | four(current, x - 4);
  return (x) => {
    const top = (twoUp[x - 1] << 2) | (twoUp[x] << 1) | twoUp[x + 1];
    return (top << 7) | (four(up, x - 2) << 3) | (row[x + offset] << 2) | (current[x - 2] << 1) | current[x - 1];
  };
}
