import type { Point } from "@pixelwright/core";

const TOP = 0;
const BOTTOM = 1;
const X_AT_TOP = 2;
const SLOPE = 3;
const FLAGS = 4;
const FIELDS = 5;

/** Where an edge starts in its table. */
export type Edge = number;

/** The edges of a polygon, in one array of numbers, which takes a third of the memory that objects would. */
export class EdgeTable {
  readonly #fields: number[] = [];

  add(upper: Point, lower: Point, flags: number): void {
    this.#fields.push(upper.y, lower.y, upper.x, (lower.x - upper.x) / (lower.y - upper.y), flags);
  }

  top(edge: Edge): number {
    return this.#fields[edge + TOP];
  }

  bottom(edge: Edge): number {
    return this.#fields[edge + BOTTOM];
  }

  flags(edge: Edge): number {
    return this.#fields[edge + FLAGS];
  }

  xAt(edge: Edge, y: number): number {
    return this.#fields[edge + X_AT_TOP] + (y - this.top(edge)) * this.#fields[edge + SLOPE];
  }

  /** Those that reach into some rows, with the one that starts highest last. */
  within(top: number, bottom: number): Edge[] {
    const edges: Edge[] = [];
    for (let edge = 0; edge < this.#fields.length; edge += FIELDS) {
      if (this.top(edge) < bottom && this.bottom(edge) > top) edges.push(edge);
    }
    return edges.sort((a, b) => this.top(b) - this.top(a));
  }
}
