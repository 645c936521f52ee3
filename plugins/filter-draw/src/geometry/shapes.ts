import type { Point, Rectangle } from "@pixelwright/core";
import { MOST_CONTROL_POINTS, overLimit } from "../limits.js";
import { FULL_TURN, FULL_TURN_DEGREES, type Matrix, toRadians } from "./matrix.js";
import { cornersOf, type Path, pointOnEllipse } from "./path.js";

const QUARTER_TURN = Math.PI / 2;

export function spanOf(from: Point, to: Point): Rectangle {
  return {
    x: Math.min(from.x, to.x),
    y: Math.min(from.y, to.y),
    width: Math.abs(to.x - from.x),
    height: Math.abs(to.y - from.y),
  };
}

export function tracePolyline(path: Path, points: readonly Point[]): void {
  path.moveTo(points[0]);
  for (const point of points.slice(1)) path.lineTo(point);
}

export function tracePolygon(path: Path, points: readonly Point[]): void {
  tracePolyline(path, points);
  path.close();
}

/** One curve, whose degree follows from the number of points. */
export function traceBezier(path: Path, points: readonly Point[]): void {
  if (points.length > MOST_CONTROL_POINTS) throw overLimit("control points in one bezier", MOST_CONTROL_POINTS);
  path.moveTo(points[0]);
  path.curveTo(points.slice(1));
}

export function traceRectangle(path: Path, area: Rectangle, rounding: Point = { x: 0, y: 0 }): void {
  const x = Math.min(Math.abs(rounding.x), area.width / 2);
  const y = Math.min(Math.abs(rounding.y), area.height / 2);
  if (x === 0 || y === 0) {
    tracePolygon(path, cornersOf(area));
    return;
  }
  const centres = cornersOf({ x: area.x + x, y: area.y + y, width: area.width - 2 * x, height: area.height - 2 * y });
  for (const [corner, centre] of centres.entries()) {
    const ellipse: Matrix = [x, 0, 0, y, centre.x, centre.y];
    const start = Math.PI + corner * QUARTER_TURN;
    if (corner === 0) path.moveTo(pointOnEllipse(ellipse, start));
    else path.lineTo(pointOnEllipse(ellipse, start));
    path.arcTo(ellipse, start, QUARTER_TURN);
  }
  path.close();
}

/** Clockwise from `start` to `end`, which are in degrees from the x axis. */
export function traceEllipse(path: Path, centre: Point, radius: Point, start = 0, end = FULL_TURN_DEGREES): void {
  const ellipse: Matrix = [Math.abs(radius.x), 0, 0, Math.abs(radius.y), centre.x, centre.y];
  const turns = (end - start) / FULL_TURN_DEGREES;
  const share = turns < 0 ? turns - Math.floor(turns) : Math.min(turns, 1);
  path.moveTo(pointOnEllipse(ellipse, toRadians(start)));
  path.arcTo(ellipse, toRadians(start), share * FULL_TURN);
  if (share === 1) path.close();
}
