import type { Color, Point } from "@pixelwright/core";
import { IDENTITY, invert, type Matrix, mapPoint, multiply } from "../geometry/matrix.js";
import type { Brush } from "./paint.js";

export interface Stop {
  readonly offset: number;
  readonly color: Color;
}

/** Gives the offset, from 0 to 1 between the gradient's ends, of a point. */
export type Ramp = (point: Point) => number;

/** A focus on or outside the circle leaves some rays that never meet it. */
const FARTHEST_FOCUS = 0.999;

export function linearRamp(from: Point, to: Point): Ramp {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const squaredLength = dx * dx + dy * dy;
  return ({ x, y }) => (squaredLength === 0 ? 1 : ((x - from.x) * dx + (y - from.y) * dy) / squaredLength);
}

/** The offset is how far a point lies along the ray from the focus to the circle. */
export function radialRamp(centre: Point, focus: Point, radius: number): Ramp {
  if (!(radius > 0)) return () => 1;
  const pull = Math.min(1, (radius * FARTHEST_FOCUS) / Math.hypot(focus.x - centre.x, focus.y - centre.y));
  const [fx, fy] = [(focus.x - centre.x) * pull, (focus.y - centre.y) * pull];
  const room = radius * radius - fx * fx - fy * fy;
  return ({ x, y }) => {
    const [dx, dy] = [x - centre.x - fx, y - centre.y - fy];
    const along = dx * fx + dy * fy;
    return (along + Math.sqrt(along * along + room * (dx * dx + dy * dy))) / room;
  };
}

/** `stops` are in order, and there is at least one. With `fitsShape`, the shape's bounds run from 0 to 1. */
export function gradientBrush(ramp: Ramp, stops: readonly Stop[], fitsShape: boolean): Brush {
  return (matrix, bounds) => {
    const units: Matrix = fitsShape ? [bounds.width || 1, 0, 0, bounds.height || 1, bounds.x, bounds.y] : IDENTITY;
    const fromCanvas = invert(multiply(matrix, units)) ?? IDENTITY;
    return (x, y, target, at) => {
      const offset = ramp(mapPoint(fromCanvas, x, y));
      let next = 0;
      while (next < stops.length - 1 && stops[next].offset <= offset) next++;
      const { color: low, offset: start } = stops[Math.max(0, next - 1)];
      const { color: high, offset: end } = stops[next];
      const share = offset < end && start < end ? (offset - start) / (end - start) : 1;
      let out = at;
      target[out++] = low.red + (high.red - low.red) * share;
      target[out++] = low.green + (high.green - low.green) * share;
      target[out++] = low.blue + (high.blue - low.blue) * share;
      target[out] = low.alpha + (high.alpha - low.alpha) * share;
    };
  };
}
