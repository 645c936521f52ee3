import type { Point, Size } from "@pixelwright/core";
import type { Knot, Path } from "./resources.js";

interface Edge {
  readonly top: Point;
  readonly bottom: Point;
}

const LINES_PER_ROW = 4;
/** With this many chords for the root of its length in pixels, a curve is followed to a tenth of a pixel. */
const CHORDS_PER_ROOT_PIXEL = 3;
const MOST_CHORDS = 256;
const MIDDLE = 0.5;

/** How much of each pixel lies inside the path, by the even-odd rule. Rows must be asked for from top to bottom. */
export function coverageOf({ subpaths }: Path, size: Size): (y: number) => Float32Array {
  const waiting = subpaths.flatMap((knots) => edgesOf(knots, size)).sort((a, b) => b.top.y - a.top.y);
  const coverage = new Float32Array(size.width);
  let active: Edge[] = [];
  return (row) => {
    coverage.fill(0);
    for (let line = 0; line < LINES_PER_ROW; line++) {
      const y = row + (line + MIDDLE) / LINES_PER_ROW;
      while (waiting.length > 0 && waiting[waiting.length - 1].top.y <= y) active.push(...waiting.splice(-1));
      active = active.filter(({ bottom }) => bottom.y > y);
      const crossings = active.map(({ top, bottom }) => between(top, bottom, (y - top.y) / (bottom.y - top.y)).x);
      crossings.sort((a, b) => a - b);
      for (let index = 0; index + 1 < crossings.length; index += 2)
        cover(coverage, crossings[index], crossings[index + 1]);
    }
    return coverage;
  };
}

function cover(coverage: Float32Array, left: number, right: number): void {
  const end = Math.min(right, coverage.length);
  for (let x = Math.max(0, Math.floor(left)); x < end; x++) {
    coverage[x] += (Math.min(right, x + 1) - Math.max(left, x)) / LINES_PER_ROW;
  }
}

function edgesOf(knots: readonly Knot[], { width, height }: Size): Edge[] {
  const inPixels = ({ x, y }: Point): Point => ({ x: x * width, y: y * height });
  const points = knots.flatMap((knot, index) => {
    const next = knots[(index + 1) % knots.length];
    return flatten([knot.anchor, knot.after, next.before, next.anchor].map(inPixels));
  });
  return points.map((from, index) => {
    const to = points[(index + 1) % points.length];
    return from.y < to.y ? { top: from, bottom: to } : { top: to, bottom: from };
  });
}

/** Points along a Bézier curve, without its last. */
function flatten(controls: readonly Point[]): Point[] {
  const sides = controls.slice(1).map(({ x, y }, index) => Math.hypot(x - controls[index].x, y - controls[index].y));
  const length = sides.reduce((sum, side) => sum + side);
  const chords = Math.min(MOST_CHORDS, Math.ceil(CHORDS_PER_ROOT_PIXEL * Math.sqrt(length)));
  return Array.from({ length: chords }, (_, chord) => pointOnCurve(controls, chord / chords));
}

/** De Casteljau's construction. */
function pointOnCurve(controls: readonly Point[], t: number): Point {
  if (controls.length === 1) return controls[0];
  const inner = controls.slice(1).map((point, index) => between(controls[index], point, t));
  return pointOnCurve(inner, t);
}

function between(a: Point, b: Point, t: number): Point {
  return { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t };
}
