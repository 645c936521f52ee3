import type { Point, Rectangle } from "@pixelwright/core";
import { clamp } from "@pixelwright/pixels";
import type { Budget } from "../limits.js";
import { FULL_TURN, type Matrix, mapPoint } from "./matrix.js";

export interface Contour {
  readonly points: Point[];
  closed: boolean;
}

/** How far, in pixels, a straight line may stray from the curve that it stands for. */
const TOLERANCE = 0.03;
const MOST_STEPS = 2048;
/** The divisor in Wang's bound on the distance between a Bézier curve and its chords. */
const WANG_DIVISOR = 8;
const QUARTERS = 4;

const clampSteps = (steps: number): number => clamp(Math.ceil(steps) || 1, 1, MOST_STEPS);

/** How many chords an arc needs, with its radius in pixels. Each quarter gets the same number, to keep circles even. */
export function arcSteps(radius: number, sweep: number): number {
  const widestStep = 2 * Math.acos(Math.max(0, 1 - TOLERANCE / radius));
  const inQuarter = Math.ceil(FULL_TURN / QUARTERS / widestStep);
  return clampSteps((QUARTERS * inQuarter * Math.abs(sweep)) / FULL_TURN);
}

/** An outline, whose curves become straight lines as they are added. */
export class Path {
  readonly contours: Contour[] = [];
  readonly #magnification: number;
  readonly #budget: Budget;

  /** `magnification` is the most pixels that one unit will cover. */
  constructor(magnification: number, budget: Budget) {
    this.#magnification = magnification;
    this.#budget = budget;
  }

  get position(): Point {
    const contour = this.contours.at(-1);
    return contour?.points.at(contour.closed ? 0 : -1) ?? { x: 0, y: 0 };
  }

  moveTo(point: Point): void {
    this.#budget.spend(1);
    this.contours.push({ points: [point], closed: false });
  }

  lineTo(point: Point): void {
    if (this.contours.at(-1)?.closed !== false) this.moveTo(this.position);
    this.#budget.spend(1);
    this.contours[this.contours.length - 1].points.push(point);
  }

  /** A Bézier curve of any degree. The last of `controls` is its end. */
  curveTo(controls: readonly Point[]): void {
    const points = [this.position, ...controls];
    const degree = controls.length;
    let bend = 0;
    for (let at = 1; at < degree; at++) {
      const [before, here, after] = points.slice(at - 1, at + 2);
      bend = Math.max(bend, Math.hypot(before.x - 2 * here.x + after.x, before.y - 2 * here.y + after.y));
    }
    const straying = (degree * (degree - 1) * bend * this.#magnification) / WANG_DIVISOR;
    const steps = clampSteps(Math.sqrt(straying / TOLERANCE));
    this.#budget.spend(Math.floor(degree / QUARTERS) * degree * Math.ceil(steps / degree));
    for (let step = 1; step < steps; step++) this.lineTo(pointOnCurve(points, step / steps));
    this.lineTo(points[degree]);
  }

  /** An arc of the unit circle as `ellipse` maps it. The path is taken to be at the arc's start already. */
  arcTo(ellipse: Matrix, start: number, sweep: number): void {
    const [sx, rx, ry, sy] = ellipse;
    const steps = arcSteps(Math.max(Math.hypot(sx, rx), Math.hypot(ry, sy)) * this.#magnification, sweep);
    for (let step = 1; step <= steps; step++) this.lineTo(pointOnEllipse(ellipse, start + (sweep * step) / steps));
  }

  close(): void {
    const contour = this.contours.at(-1);
    if (contour) contour.closed = true;
  }
}

export function pointOnEllipse(ellipse: Matrix, angle: number): Point {
  return mapPoint(ellipse, Math.cos(angle), Math.sin(angle));
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** De Casteljau's construction. */
function pointOnCurve(controls: readonly Point[], share: number): Point {
  const points = [...controls];
  for (let count = points.length - 1; count > 0; count--) {
    for (let at = 0; at < count; at++) points[at] = between(points[at], points[at + 1], share);
  }
  return points[0];
}

export function toPoints(coordinates: readonly number[]): Point[] {
  return Array.from({ length: coordinates.length / 2 }, (_, at) => ({
    x: coordinates[2 * at],
    y: coordinates[2 * at + 1],
  }));
}

export function boundsOf(contours: readonly Contour[]): Rectangle {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { points } of contours) {
    for (const { x, y } of points) {
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function cornersOf({ x, y, width, height }: Rectangle): Point[] {
  return toPoints([x, y, x + width, y, x + width, y + height, x, y + height]);
}
