import type { Point } from "@pixelwright/core";

/**
 * Closed contours, with y running up. In each, the first entry holds the starting point, and every other the control
 * points and the end of a line or a Bézier curve.
 */
export type Outline = readonly (readonly (readonly Point[])[])[];

/** A glyph in its place in a line. */
export interface Glyph {
  readonly advance: number;
  /** What its neighbours add to the advance. */
  readonly kerning: number;
  readonly offset: Point;
  outline(): Outline;
}

/** One font. Every length is in its own units. */
export interface Face {
  readonly name: string;
  readonly unitsPerEm: number;
  readonly ascent: number;
  /** Positive below the baseline, like `underlineDepth`. */
  readonly descent: number;
  readonly maxAdvance: number;
  readonly underlineDepth: number;
  readonly underlineThickness: number;
  /** The glyphs of a line, from left to right. With `usesFontCodes`, its characters are codes in the font's own table. */
  shape(text: string, usesFontCodes: boolean): Promise<Glyph[]>;
}
