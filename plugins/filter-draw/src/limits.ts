// What one drawing may ask for. The size of its canvas, and of each pattern, is bound by the job's own limits.
import { PixelwrightError } from "@pixelwright/core";

/** Blocks within blocks, and definitions that use other definitions. */
export const MOST_NESTING = 128;
/** Drawings that take other drawings as their images. */
export const MOST_DOCUMENT_NESTING = 4;
/** Points, counted after curves, dashes and glyphs have become straight lines. A statement counts as one. */
export const MOST_POINTS = 1_000_000;
/** Control points of one `bezier`, whose cost grows with their square. */
export const MOST_CONTROL_POINTS = 256;
/** How far from the origin a point may lie, in pixels. */
export const FARTHEST = 1e12;

export function overLimit(what: string, limit: number): PixelwrightError {
  return new PixelwrightError("limit", `a drawing may have at most ${limit} ${what}, and this one has more`);
}

/** Counts the points of one drawing, so that a short text cannot ask for endless work. */
export class Budget {
  #spent = 0;

  spend(points: number): void {
    this.#spent += points;
    if (!(this.#spent <= MOST_POINTS)) throw overLimit("points", MOST_POINTS);
  }
}
