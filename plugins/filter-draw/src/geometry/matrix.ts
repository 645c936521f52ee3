import type { Point } from "@pixelwright/core";

/** In the order of `-affine`: x' = sx·x + ry·y + tx, and y' = rx·x + sy·y + ty. */
export type Matrix = readonly [sx: number, rx: number, ry: number, sy: number, tx: number, ty: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
export const FULL_TURN_DEGREES = 360;
export const FULL_TURN = 2 * Math.PI;

const NEGLIGIBLE = 1e-9;

export const toRadians = (degrees: number): number => (degrees * FULL_TURN) / FULL_TURN_DEGREES;

export const matrixOf = ([sx, rx, ry, sy, tx = 0, ty = 0]: readonly number[]): Matrix => [sx, rx, ry, sy, tx, ty];
export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const scaling = (x: number, y: number): Matrix => [x, 0, 0, y, 0, 0];

export function skewing(xDegrees: number, yDegrees: number): Matrix {
  return [1, Math.tan(toRadians(yDegrees)), Math.tan(toRadians(xDegrees)), 1, 0, 0];
}

/** Clockwise, since y runs down. */
export function rotation(degrees: number): Matrix {
  const angle = toRadians(degrees % FULL_TURN_DEGREES);
  return [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0];
}

export function mapPoint([sx, rx, ry, sy, tx, ty]: Matrix, x: number, y: number): Point {
  return { x: sx * x + ry * y + tx, y: rx * x + sy * y + ty };
}

/** The matrix that applies `inner` and then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [sx, rx, ry, sy, tx, ty] = inner;
  const linear = withOrigin(outer, { x: 0, y: 0 });
  const across = mapPoint(linear, sx, rx);
  const down = mapPoint(linear, ry, sy);
  const origin = mapPoint(outer, tx, ty);
  return [across.x, across.y, down.x, down.y, origin.x, origin.y];
}

export function withOrigin([sx, rx, ry, sy]: Matrix, { x, y }: Point): Matrix {
  return [sx, rx, ry, sy, x, y];
}

/** Undefined for a matrix that squashes the plane to a line. */
export function invert([sx, rx, ry, sy, tx, ty]: Matrix): Matrix | undefined {
  const determinant = sx * sy - rx * ry;
  if (determinant === 0) return undefined;
  const linear = matrixOf([sy, -rx, -ry, sx].map((term) => term / determinant));
  return withOrigin(linear, mapPoint(linear, -tx, -ty));
}

/** The length in pixels of one unit along each axis. */
export function axisLengths([sx, rx, ry, sy]: Matrix): Point {
  return { x: Math.hypot(sx, rx), y: Math.hypot(ry, sy) };
}

export function magnification(matrix: Matrix): number {
  const { x, y } = axisLengths(matrix);
  return Math.max(x, y);
}

/** Whether the matrix keeps the axes horizontal and vertical, though it may swap them. */
export function keepsAxes([sx, rx, ry, sy]: Matrix): boolean {
  return Math.abs(sx * rx) + Math.abs(ry * sy) < NEGLIGIBLE;
}

export function keepsSize(matrix: Matrix): boolean {
  const { x, y } = axisLengths(matrix);
  return Math.abs(x - 1) + Math.abs(y - 1) < NEGLIGIBLE;
}
