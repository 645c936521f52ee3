// The scanline rasteriser. Each row of pixels is crossed by 16 lines, and coverage along each is exact to 1/256 pixel.
import { PixelwrightError, type Point, type Size } from "@pixelwright/core";
import { FARTHEST } from "../limits.js";
import type { FillRule } from "../settings.js";
import { type Edge, EdgeTable } from "./edges.js";
import type { Region, RowScanner, Span } from "./region.js";

// The flags of an edge.
const DOWNWARD = 1;
const OF_PIECE = 2;
/** A crossing is one number, which sorts by position: its x in steps, times this, plus its edge's flags. */
const FLAG_VALUES = 4;
const LINES_IN_ROW = 16;
const STEPS_IN_PIXEL = 256;
const MIDDLE = 0.5;
/** Up to this many crossings, sorting by insertion beats the call to the built-in sort. */
const FEW_CROSSINGS = 24;

/** The pixels inside some outlines by a fill rule, or inside any of some convex pieces. Pixel (0, 0) ends at (1, 1). */
export class Polygon implements Region {
  top = Infinity;
  bottom = 0;
  readonly #edges = new EdgeTable();
  readonly #canvas: Size;
  readonly #rule: FillRule;
  readonly #antialias: boolean;

  constructor(canvas: Size, rule: FillRule, antialias: boolean) {
    this.#canvas = canvas;
    this.#rule = rule;
    this.#antialias = antialias;
  }

  addOutline(points: readonly Point[]): void {
    this.#addLoop(points, 0);
  }

  addPiece(corners: readonly Point[]): void {
    // With every piece wound the same way, none can cancel another.
    this.#addLoop(corners, signedArea(corners) < 0 ? OF_PIECE | DOWNWARD : OF_PIECE);
  }

  scan(top: number, bottom: number): RowScanner {
    const edges = this.#edges;
    const waiting = edges.within(top, bottom);
    const crossings = new Float64Array(waiting.length);
    let active: Edge[] = [];
    return (y, coverage) => {
      active = active.filter((edge) => edges.bottom(edge) > y);
      while (waiting.length > 0 && edges.top(waiting[waiting.length - 1]) < y + 1) active.push(waiting.pop() as Edge);
      return this.#scanRow(active, y, crossings, coverage);
    };
  }

  #addLoop(points: readonly Point[], downwardFlags: number): void {
    let from = points[points.length - 1];
    for (const to of points) {
      if (!(Math.abs(to.x) <= FARTHEST && Math.abs(to.y) <= FARTHEST)) {
        throw new PixelwrightError("limit", `expected a point within ${FARTHEST} pixels, found ${to.x},${to.y}`);
      }
      if (from.y < to.y) this.#addEdge(from, to, downwardFlags);
      else if (from.y > to.y) this.#addEdge(to, from, downwardFlags ^ DOWNWARD);
      from = to;
    }
  }

  #addEdge(upper: Point, lower: Point, flags: number): void {
    if (lower.y <= 0 || upper.y >= this.#canvas.height) return;
    this.#edges.add(upper, lower, flags);
    this.top = Math.min(this.top, Math.floor(upper.y));
    this.bottom = Math.max(this.bottom, Math.ceil(lower.y));
  }

  /** Each line leaves the changes of coverage in `coverage`, and a running sum then makes them the coverage itself. */
  #scanRow(edges: readonly Edge[], y: number, crossings: Float64Array, coverage: Float32Array): Span {
    const lines = this.#antialias ? LINES_IN_ROW : 1;
    let [from, to] = [this.#canvas.width, 0];
    for (let line = 0; line < lines; line++) {
      const count = this.#findCrossings(edges, y + (line + MIDDLE) / lines, crossings);
      if (count === 0) continue;
      sortStart(crossings, count);
      this.#addChanges(crossings, count, 1 / lines, coverage);
      from = Math.min(from, Math.floor(positionOf(crossings[0])));
      to = Math.max(to, Math.floor(positionOf(crossings[count - 1])) + 1);
    }
    accumulate(coverage, from, to);
    return { from, to: Math.max(from, Math.min(to, this.#canvas.width)), effort: edges.length * lines };
  }

  #findCrossings(edges: readonly Edge[], y: number, crossings: Float64Array): number {
    const { width } = this.#canvas;
    const antialias = this.#antialias;
    const table = this.#edges;
    let count = 0;
    for (const edge of edges) {
      if (y < table.top(edge) || y >= table.bottom(edge)) continue;
      const x = Math.min(width, Math.max(0, table.xAt(edge, y)));
      const steps = antialias ? Math.floor(x * STEPS_IN_PIXEL + MIDDLE) : Math.floor(x + MIDDLE) * STEPS_IN_PIXEL;
      crossings[count++] = steps * FLAG_VALUES + table.flags(edge);
    }
    return count;
  }

  #addChanges(crossings: Float64Array, count: number, weight: number, changes: Float32Array): void {
    const significantBits = this.#rule === "evenodd" ? 1 : ~0;
    let outlineWinding = 0;
    let pieceWinding = 0;
    let wasInside = false;
    for (let at = 0; at < count; at++) {
      const crossing = crossings[at];
      const turn = crossing & DOWNWARD ? 1 : -1;
      if (crossing & OF_PIECE) pieceWinding += turn;
      else outlineWinding += turn;
      const isInside: boolean = pieceWinding !== 0 || (outlineWinding & significantBits) !== 0;
      if (isInside === wasInside) continue;
      wasInside = isInside;
      const x = positionOf(crossing);
      const column = Math.floor(x);
      const change = isInside ? weight : -weight;
      changes[column] += change * (column + 1 - x);
      changes[column + 1] += change * (x - column);
    }
  }
}

const positionOf = (crossing: number): number => Math.floor(crossing / FLAG_VALUES) / STEPS_IN_PIXEL;

function accumulate(values: Float32Array, from: number, last: number): void {
  let sum = 0;
  for (let at = from; at <= last; at++) {
    sum += values[at];
    values[at] = sum;
  }
}

function signedArea(corners: readonly Point[]): number {
  const [origin] = corners;
  let area = 0;
  for (let at = 2; at < corners.length; at++) {
    const [a, b] = [corners[at - 1], corners[at]];
    area += (a.x - origin.x) * (b.y - origin.y) - (a.y - origin.y) * (b.x - origin.x);
  }
  return area / 2;
}

function sortStart(values: Float64Array, count: number): void {
  if (count > FEW_CROSSINGS) {
    values.subarray(0, count).sort();
    return;
  }
  for (let next = 1; next < count; next++) {
    const value = values[next];
    let at = next;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}
