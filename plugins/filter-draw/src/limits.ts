// What one drawing may ask for. The size of its canvas, and of each pattern, is bound by the job's own limits.
import { PixelwrightError, type Size } from "@pixelwright/core";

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
/** How many times each statement that is written may paint the canvas, through the definitions that it uses. */
const COATS_FOR_STATEMENT = 16;
/** A smaller canvas counts as this many pixels, which leaves room for its patterns. */
const LEAST_CANVAS = 2 ** 20;

export function overLimit(what: string, limit: number): PixelwrightError {
  return new PixelwrightError("limit", `a drawing may have at most ${limit} ${what}, and this one has more`);
}

/** Counts the points of one drawing, so that a short text cannot ask for endless work. */
export class Budget {
  #spent = 0;
  #coat = 0;
  #paintLeft = Number.POSITIVE_INFINITY;

  get spent(): number {
    return this.#spent;
  }

  spend(points: number): void {
    this.#spent += points;
    if (!(this.#spent <= MOST_POINTS)) throw overLimit("points", MOST_POINTS);
  }

  allowPaint(statements: number, { width, height }: Size): void {
    this.#coat = Math.max(LEAST_CANVAS, width * height);
    this.#paintLeft = statements * COATS_FOR_STATEMENT * this.#coat;
  }

  /** For work on the whole canvas, and for decoding a picture. */
  paintCoat(): void {
    this.paint(this.#coat);
  }

  paint(pixels: number): void {
    this.#paintLeft -= pixels;
    if (this.#paintLeft < 0) throw overLimit("coats of paint for each statement", COATS_FOR_STATEMENT);
  }
}
