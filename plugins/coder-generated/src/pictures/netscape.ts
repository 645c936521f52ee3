import type { Image } from "@pixelwright/core";
import { paint } from "./paint.js";

const LEVELS = 6;
const LEVEL_STEP = 51;
const SWATCH = 12;
/** There is a block for each level of red, in two rows. */
const BLOCKS = { across: 3, down: 2 };

/** Rises and falls by turns, so that neighbouring blocks meet in like colours. */
function levelAt(cell: number): number {
  const rises = Math.floor(cell / LEVELS) % 2 === 0;
  return rises ? cell % LEVELS : LEVELS - 1 - (cell % LEVELS);
}

export function netscape(): Image {
  const blockSide = LEVELS * SWATCH;
  return paint({ width: BLOCKS.across * blockSide, height: BLOCKS.down * blockSide }, (x, y) => {
    const red = Math.floor(x / blockSide) * BLOCKS.down + Math.floor(y / blockSide);
    return [
      red * LEVEL_STEP,
      levelAt(Math.floor(x / SWATCH)) * LEVEL_STEP,
      levelAt(Math.floor(y / SWATCH)) * LEVEL_STEP,
    ];
  });
}
