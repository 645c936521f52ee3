// The statements that put something on the canvas.
import type { Point } from "@pixelwright/core";
import { drawLine, drawPoint, drawShape } from "../drawing/figure.js";
import { drawPicture } from "../drawing/picture.js";
import { makeClear, recolor } from "../drawing/recolor.js";
import { between, type Path } from "../geometry/path.js";
import { tracePathData } from "../geometry/path-data.js";
import { spanOf, traceBezier, traceEllipse, tracePolygon, tracePolyline, traceRectangle } from "../geometry/shapes.js";
import { PAINT_METHODS } from "../settings.js";
import { drawText } from "../text/draw-text.js";
import { amount, choice, point, points } from "./arguments.js";
import { openPicture } from "./pictures.js";
import type { Scanner } from "./scanner.js";
import type { Command, Commands } from "./statement.js";

/** A command that reads the arguments of `trace`, and draws what it traces. */
function shape<Values extends unknown[]>(
  trace: (path: Path, ...values: Values) => void,
  read: (scanner: Scanner) => [...NoInfer<Values>],
): Command {
  return (scanner) => {
    const values = read(scanner);
    return (style, { canvas }) => drawShape(canvas, style, (path) => trace(path, ...values));
  };
}

function pixelCommand(change: typeof recolor): Command {
  return (scanner) => {
    const [at, method] = [point(scanner), choice(scanner, PAINT_METHODS)];
    return (style, { canvas }) => change(canvas, style, at, method);
  };
}

function traceArc(path: Path, from: Point, to: Point, start: number, end: number): void {
  traceEllipse(path, between(from, to, 1 / 2), { x: (to.x - from.x) / 2, y: (to.y - from.y) / 2 }, start, end);
}

function traceCircle(path: Path, centre: Point, onRim: Point): void {
  const radius = Math.hypot(onRim.x - centre.x, onRim.y - centre.y);
  traceEllipse(path, centre, { x: radius, y: radius });
}

export const PRIMITIVE_COMMANDS: Commands = {
  arc: shape(traceArc, (scanner) => [point(scanner), point(scanner), scanner.number(), scanner.number()]),
  bezier: shape(traceBezier, (scanner) => [points(scanner, 2)]),
  circle: shape(traceCircle, (scanner) => [point(scanner), point(scanner)]),
  ellipse: shape(traceEllipse, (scanner) => [point(scanner), point(scanner), scanner.number(), scanner.number()]),
  path: shape(tracePathData, (scanner) => [scanner.word()]),
  polygon: shape(tracePolygon, (scanner) => [points(scanner, 2)]),
  polyline: shape(tracePolyline, (scanner) => [points(scanner, 2)]),
  rectangle: shape(traceRectangle, (scanner) => [spanOf(point(scanner), point(scanner))]),
  roundrectangle: shape(traceRectangle, (scanner) => [spanOf(point(scanner), point(scanner)), point(scanner)]),

  color: pixelCommand(recolor),
  matte: pixelCommand(makeClear),

  point(scanner) {
    const at = point(scanner);
    return (style, { canvas }) => drawPoint(canvas, style, at);
  },

  line(scanner) {
    const [from, to] = [point(scanner), point(scanner)];
    return (style, { canvas }) => drawLine(canvas, style, from, to);
  },

  image(scanner) {
    const operator = scanner.word();
    const area = { ...point(scanner), width: amount(scanner), height: amount(scanner) };
    const name = scanner.word();
    return async (style, { canvas }) =>
      drawPicture(canvas, style, await openPicture(name, canvas.context), area, operator);
  },

  text(scanner) {
    const [at, text] = [point(scanner), scanner.word()];
    return async (style, { canvas, expand }) => drawText(canvas, style, await expand(text, style.encoding), at);
  },
};
