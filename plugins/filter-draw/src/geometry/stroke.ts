// A stroke is the union of convex pieces: one for each segment, join and cap. The rasteriser merges them exactly.
import type { Point } from "@pixelwright/core";
import type { Budget } from "../limits.js";
import type { LineCap, LineJoin } from "../settings.js";
import { dashesOf } from "./dash.js";
import { arcSteps, type Contour } from "./path.js";

export interface Pen {
  readonly width: number;
  readonly cap: LineCap;
  readonly join: LineJoin;
  /** The longest mitre, in widths. A sharper corner is bevelled. */
  readonly miterLimit: number;
  readonly dashes: readonly number[];
  readonly dashOffset: number;
}

export type PieceSink = (corners: readonly Point[]) => void;

const HALF_PIXEL = 0.5;
/** Points closer than this many pixels have no reliable direction between them. */
const SAME_PLACE = 1e-6;
const ALONG_X: Point = { x: 1, y: 0 };

function step({ x, y }: Point, direction: Point, ahead: number, aside = 0): Point {
  return { x: x + direction.x * ahead - direction.y * aside, y: y + direction.y * ahead + direction.x * aside };
}

function directionOf(from: Point, to: Point): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  return length === 0 ? ALONG_X : { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** The rectangle that reaches `reach` to each side of a segment, and `overhang` beyond each end. */
export function barAlong(from: Point, to: Point, reach: number, overhang = 0): Point[] {
  const direction = directionOf(from, to);
  return [
    step(from, direction, -overhang, reach),
    step(to, direction, overhang, reach),
    step(to, direction, overhang, -reach),
    step(from, direction, -overhang, -reach),
  ];
}

export class Stroker {
  readonly #pen: Pen;
  readonly #reach: number;
  readonly #magnification: number;
  readonly #budget: Budget;
  readonly #emit: PieceSink;

  constructor(pen: Pen, magnification: number, budget: Budget, emit: PieceSink) {
    this.#pen = pen;
    this.#reach = pen.width / 2;
    this.#magnification = magnification;
    this.#budget = budget;
    this.#emit = emit;
  }

  stroke(contour: Contour): void {
    const { dashes, dashOffset } = this.#pen;
    if (contour.points.length === 1 && !contour.closed) return;
    if (dashes.some((length) => length > 0)) {
      for (const dash of dashesOf(contour, dashes, dashOffset, this.#budget)) this.#solid(dash, 0);
    } else {
      // A line includes the pixels at both its ends.
      this.#solid(contour, HALF_PIXEL / this.#magnification);
    }
  }

  #solid(contour: Contour, buttOverhang: number): void {
    const points = this.#distinctPoints(contour);
    const isLoop = contour.closed && points.length > 1;
    const ends = isLoop ? [...points.slice(1), points[0]] : points.slice(1);
    const directions = ends.map((end, at) => directionOf(points[at], end));
    const last = directions.at(-1) ?? ALONG_X;
    for (const [at, end] of ends.entries()) {
      this.#emit(barAlong(points[at], end, this.#reach));
      if (at > 0 || isLoop) this.#join(points[at], directions[at - 1] ?? last, directions[at]);
    }
    if (isLoop) return;
    const first = directions[0] ?? ALONG_X;
    this.#cap(points[0], { x: -first.x, y: -first.y }, buttOverhang);
    this.#cap(points[points.length - 1], last, buttOverhang);
  }

  #distinctPoints({ points, closed }: Contour): Point[] {
    const isApart = (a: Point, b: Point): boolean =>
      Math.hypot(a.x - b.x, a.y - b.y) * this.#magnification > SAME_PLACE;
    const distinct = points.filter((point, at) => at === 0 || isApart(point, points[at - 1]));
    if (closed && distinct.length > 1 && !isApart(distinct[0], distinct[distinct.length - 1])) distinct.pop();
    return distinct;
  }

  #cap(end: Point, outward: Point, buttOverhang: number): void {
    const { cap } = this.#pen;
    const overhang = cap === "square" ? this.#reach : buttOverhang;
    if (cap === "round") this.#fan(end, outward, -this.#reach, Math.PI);
    else if (overhang > 0) this.#emit(barAlong(end, step(end, outward, overhang), this.#reach));
  }

  /** Fills the wedge that opens on the outside of a corner. */
  #join(corner: Point, before: Point, after: Point): void {
    const { join, miterLimit } = this.#pen;
    const turn = Math.atan2(before.x * after.y - before.y * after.x, before.x * after.x + before.y * after.y);
    if (turn === 0) return;
    const outside = turn > 0 ? -this.#reach : this.#reach;
    if (join === "round") {
      this.#fan(corner, before, outside, turn);
      return;
    }
    const isPointed = join === "miter" && Math.cos(turn / 2) * miterLimit >= 1;
    const tip = isPointed ? [step(corner, before, this.#reach * Math.tan(Math.abs(turn) / 2), outside)] : [];
    this.#emit([corner, step(corner, before, 0, outside), ...tip, step(corner, after, 0, outside)]);
  }

  /** A sector that starts `aside` from the centre, square to `direction`. */
  #fan(centre: Point, direction: Point, aside: number, sweep: number): void {
    const steps = arcSteps(this.#reach * this.#magnification, sweep);
    this.#budget.spend(steps);
    const rim = Array.from({ length: steps + 1 }, (_, at) => {
      const angle = (sweep * at) / steps;
      return step(centre, direction, -aside * Math.sin(angle), aside * Math.cos(angle));
    });
    this.#emit([centre, ...rim]);
  }
}
