import type { Rectangle, Size } from "@pixelwright/core";
import { clamp } from "@pixelwright/pixels";

/** The columns from `from` up to `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
  /** Roughly the steps that finding it took, so that long work can pause. */
  readonly effort?: number;
}

/**
 * Writes how much of each pixel in row `y` is covered, from 0 to 1. Rows are asked for in order. `coverage` arrives all
 * zero, and has `SPARE_COLUMNS` more than the canvas; nothing is left in it outside the span.
 */
export type RowScanner = (y: number, coverage: Float32Array) => Span;

export const SPARE_COLUMNS = 2;

/** A part of the canvas, which lies in the rows from `top` up to `bottom`. */
export interface Region {
  readonly top: number;
  readonly bottom: number;
  scan(top: number, bottom: number): RowScanner;
}

/** Whole pixels, which may reach outside the canvas. */
export function blockRegion({ x, y, width, height }: Rectangle, canvas: Size): Region {
  const from = clamp(x, 0, canvas.width);
  const to = Math.max(from, Math.min(canvas.width, x + width));
  const scanner: RowScanner = (_, coverage) => {
    coverage.fill(1, from, to);
    return { from, to };
  };
  return { top: y, bottom: y + height, scan: () => scanner };
}
