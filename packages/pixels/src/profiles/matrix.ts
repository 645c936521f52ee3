// Arithmetic on the 3x3 matrices that relate colour spaces.

export type Vector = readonly number[];
/** By rows. */
export type Matrix = readonly Vector[];

export const transpose = (matrix: Matrix): Matrix => matrix.map((_, row) => matrix.map((other) => other[row]));
const dot = (a: Vector, b: Vector): number => a.reduce((sum, value, at) => sum + value * b[at], 0);
export const apply = (matrix: Matrix, vector: Vector): Vector => matrix.map((row) => dot(row, vector));
const cross = ([a, b, c]: Vector, [x, y, z]: Vector): Vector => [b * z - c * y, c * x - a * z, a * y - b * x];

export function invert([a, b, c]: Matrix): Matrix {
  const determinant = dot(a, cross(b, c));
  return transpose([cross(b, c), cross(c, a), cross(a, b)]).map((row) => row.map((value) => value / determinant));
}
