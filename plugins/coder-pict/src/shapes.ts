// QuickDraw's shapes, as the runs of whole pixels that they cover in each row. It never smooths an edge.
import type { Point, Rectangle, Size } from "@pixelwright/core";
import type { Region } from "./types.js";

/** The columns at which the row enters and leaves the shape, in order. */
export type Edges = readonly number[];

export interface Shape {
  readonly top: number;
  readonly bottom: number;
  edgesAt(y: number): Edges;
}

const HALF = 0.5;
const FULL_TURN = 360;
/** A wedge is a polygon with this many outer sides, which lie well outside its oval. */
const WEDGE_SIDES = 8;
const ascending = (a: number, b: number): number => a - b;

function merge(a: Edges, b: Edges, keep: (inA: boolean, inB: boolean) => boolean): Edges {
  const edges: number[] = [];
  for (let inA = 0, inB = 0; inA < a.length || inB < b.length; ) {
    const x = Math.min(a[inA] ?? Number.POSITIVE_INFINITY, b[inB] ?? Number.POSITIVE_INFINITY);
    while (a[inA] === x) inA++;
    while (b[inB] === x) inB++;
    if (keep(inA % 2 === 1, inB % 2 === 1) !== (edges.length % 2 === 1)) edges.push(x);
  }
  return edges;
}

const edgesOf = (shape: Shape, y: number): Edges => (y >= shape.top && y < shape.bottom ? shape.edgesAt(y) : []);

export function overlap(a: Shape, b: Shape): Shape {
  const edgesAt = (y: number): Edges => merge(a.edgesAt(y), b.edgesAt(y), (inA, inB) => inA && inB);
  return { top: Math.max(a.top, b.top), bottom: Math.min(a.bottom, b.bottom), edgesAt };
}

function without(a: Shape, b: Shape): Shape {
  return { ...a, edgesAt: (y) => merge(a.edgesAt(y), edgesOf(b, y), (inA, inB) => inA && !inB) };
}

/** The shape as measured from `origin`. */
export function shifted(shape: Shape, origin: Point): Shape {
  const edgesAt = (y: number): Edges => shape.edgesAt(y + origin.y).map((x) => x - origin.x);
  return { top: shape.top - origin.y, bottom: shape.bottom - origin.y, edgesAt };
}

/** A rectangle with the quarters of an oval for corners. With no oval it is plain, and with its own size it is an oval. */
export function rounded({ x, y, width, height }: Rectangle, oval: Size = { width: 0, height: 0 }): Shape {
  const across = Math.max(0, Math.min(oval.width, width)) / 2;
  const down = Math.min(oval.height, height) / 2;
  const edgesAt = (row: number): Edges => {
    const depth = down - Math.min(row - y, y + height - 1 - row) - HALF;
    const inset = depth > 0 ? Math.round(across * (1 - Math.sqrt(1 - (depth / down) ** 2))) : 0;
    return 2 * inset < width ? [x + inset, x + width - inset] : [];
  };
  return { top: y, bottom: y + height, edgesAt };
}

/** The pen stays inside the outline. */
export function roundedFrame(box: Rectangle, oval: Size, pen: Size): Shape {
  const shrink = (size: Size): Size => ({ width: size.width - 2 * pen.width, height: size.height - 2 * pen.height });
  const inner = { x: box.x + pen.width, y: box.y + pen.height, ...shrink(box) };
  return without(rounded(box, oval), rounded(inner, shrink(oval)));
}

/** The pixels whose centres are inside, by the even-odd rule. */
export function polygon(points: readonly Point[]): Shape {
  const rows = points.map(({ y }) => y);
  const edgesAt = (row: number): Edges => {
    const y = row + HALF;
    const crossings = points.flatMap((from, at) => {
      const to = points[(at + 1) % points.length];
      const [startsAbove, endsAbove] = [from.y < y, to.y < y];
      if (startsAbove === endsAbove) return [];
      const across = ((y - from.y) * (to.x - from.x)) / (to.y - from.y);
      return Math.round(from.x + across);
    });
    return crossings.sort(ascending);
  };
  return { top: Math.floor(Math.min(...rows)), bottom: Math.ceil(Math.max(...rows)), edgesAt };
}

/** Angles run clockwise from the top, and stretch with the box, so that 45 degrees is always its corner. */
export function wedge({ x, y, width, height }: Rectangle, start: number, sweep: number): Shape {
  if (Math.abs(sweep) >= FULL_TURN) return rounded({ x, y, width, height });
  const centre = { x: x + width / 2, y: y + height / 2 };
  const rim = Array.from({ length: WEDGE_SIDES + 1 }, (_, side) => {
    const angle = ((start + (sweep * side) / WEDGE_SIDES) * 2 * Math.PI) / FULL_TURN;
    return { x: centre.x + width * Math.sin(angle), y: centre.y - height * Math.cos(angle) };
  });
  return polygon([centre, ...rim]);
}

/** The pen hangs below and to the right of each point on the way. */
export function line(start: Point, end: Point, pen: Size): Shape {
  const [from, to] = start.y <= end.y ? [start, end] : [end, start];
  const [across, down] = [to.x - from.x, to.y - from.y];
  // A shallow line has several points in a row, which reach this far above and below the row's middle.
  const reach = Math.abs(across) > down ? HALF - (HALF * down) / Math.abs(across) : 0;
  const columnAt = (y: number): number => Math.round(from.x + across * Math.min(1, Math.max(0, (y - from.y) / down)));
  const edgesAt = (y: number): Edges => {
    const ends = down === 0 ? [from.x, to.x] : [columnAt(y - pen.height + 1 - reach), columnAt(y + reach)];
    return [Math.min(...ends), Math.max(...ends) + pen.width];
  };
  return { top: from.y, bottom: to.y + pen.height, edgesAt };
}

export function region({ bounds, corners }: Region): Shape {
  if (corners.length === 0) return rounded(bounds);
  const edgesAt = (row: number): Edges => {
    const edges = new Set<number>();
    for (const { x, y } of corners) if (y <= row && !edges.delete(x)) edges.add(x);
    return [...edges].sort(ascending);
  };
  return overlap({ ...rounded(bounds), edgesAt }, rounded(bounds));
}

/** What is left of a shape when all is taken away that lies a pen's breadth inside it. */
export function outline(shape: Shape, pen: Size): Shape {
  const corners = [-1, 1].flatMap((down) => [-1, 1].map((across) => ({ x: across * pen.width, y: down * pen.height })));
  return without(shape, corners.map((corner) => shifted(shape, corner)).reduce(overlap));
}

/** The shape as rectangles one row high. */
export function* runsOf(shape: Shape): Generator<Rectangle> {
  for (let y = shape.top; y < shape.bottom; y++) {
    const edges = shape.edgesAt(y);
    for (let at = 0; at < edges.length; at += 2) yield { x: edges[at], y, width: edges[at + 1] - edges[at], height: 1 };
  }
}
