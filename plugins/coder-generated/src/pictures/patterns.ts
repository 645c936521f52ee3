// Two-colour patterns under GraphicsMagick's names. Each repeats to fill the `size` setting.
import type { Image, Size } from "@pixelwright/core";
import { paint, type Rgb } from "./paint.js";

interface Pattern {
  /** The side of the square that repeats. */
  readonly side: number;
  readonly colors?: { readonly ink: Rgb; readonly paper: Rgb };
  isInk(x: number, y: number, side: number): boolean;
}

const BLACK_ON_WHITE = { ink: [0, 0, 0], paper: [255, 255, 255] } as const;
const TWO_GRAYS = { ink: [102, 102, 102], paper: [153, 153, 153] } as const;
const PERCENT = 100;
const GRAY_STEP = 5;
const DITHER = { side: 32, levels: 1024 };

const half = (at: number, side: number): number => Math.floor((2 * at) / side);

/** Bayer's matrix: the lowest bits of the place are the highest of the threshold. */
function ditherThreshold(x: number, y: number): number {
  let threshold = 0;
  for (let bit = 1; bit < DITHER.side; bit *= 2) {
    threshold = (threshold << 2) | ((x ^ y) & bit ? 2 : 0) | (y & bit ? 1 : 0);
  }
  return threshold / DITHER.levels;
}

const LINES: Readonly<Record<string, Pattern>> = {
  checkerboard: { side: 30, colors: TWO_GRAYS, isInk: (x, y, side) => half(x, side) !== half(y, side) },
  bricks: { side: 16, isInk: (x, y, side) => y % (side / 2) === 0 || x === (half(y, side) * side) / 2 },
  horizontal: { side: 4, isInk: (_x, y) => y === 0 },
  vertical: { side: 4, isInk: (x, _y, side) => x === side - 1 },
  crosshatch: { side: 4, isInk: (x, y, side) => x === side - 1 || y === 0 },
  left45: { side: 8, isInk: (x, y) => x === y },
  right45: { side: 8, isInk: (x, y, side) => x + y === side - 1 },
  crosshatch45: { side: 8, isInk: (x, y, side) => x === y || (x + y) % side === side / 2 },
};

const GRAYS = Array.from({ length: PERCENT / GRAY_STEP + 1 }, (_, step): [string, Pattern] => [
  `gray${step * GRAY_STEP}`,
  { side: DITHER.side, isInk: (x, y) => ditherThreshold(x, y ^ 1) >= (step * GRAY_STEP) / PERCENT },
]);

export const PATTERNS: ReadonlyMap<string, Pattern> = new Map([...Object.entries(LINES), ...GRAYS]);

export function patternImage(
  { side, colors = BLACK_ON_WHITE, isInk }: Pattern,
  size: Size = { width: side, height: side },
): Image {
  return paint(size, (x, y) => (isInk(x % side, y % side, side) ? colors.ink : colors.paper));
}
