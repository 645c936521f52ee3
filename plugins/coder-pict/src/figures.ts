// The opcodes that draw lines and shapes. Each kind of shape has one for each thing that can be done with it.
import { ByteReader, corrupt, type Point, type Size } from "@pixelwright/core";
import { MODE } from "./ink.js";
import { OPCODE } from "./opcodes.js";
import { type Handler, type Port, SOLID } from "./port.js";
import { line, outline, overlap, polygon, region, rounded, roundedFrame, type Shape, wedge } from "./shapes.js";
import { readPoint, readRectangle, readRegion } from "./types.js";

interface Figure {
  readonly inside: Shape;
  readonly frame: readonly Shape[];
}

type FigureReader = (port: Port, reader: ByteReader) => Figure;

const SQUARE = { width: 0, height: 0 };
/** The opcodes this far on use the last box again. */
const SAME_BOX = 8;
const POLYGON = { lengthBytes: 2, boundsBytes: 8 };

/** Frame, paint, erase, invert and fill. */
const VERBS: readonly ((port: Port, figure: Figure) => void)[] = [
  (port, { frame }) => {
    for (const part of frame) port.stroke(part);
  },
  (port, { inside }) => port.fill(inside, port.patterns.pen, port.penMode),
  (port, { inside }) => port.fill(inside, port.patterns.background, MODE.copy),
  (port, { inside }) => port.fill(inside, SOLID, MODE.xor),
  (port, { inside }) => port.fill(inside, port.patterns.fill, MODE.copy),
];

function inBox({ last: { box }, pen }: Port, oval: Size): Figure {
  return { inside: rounded(box, oval), frame: [roundedFrame(box, oval, pen)] };
}

function readArc(port: Port, reader: ByteReader): Figure {
  const part = wedge(port.last.box, reader.i16(), reader.i16());
  const { inside, frame } = inBox(port, port.last.box);
  return { inside: overlap(inside, part), frame: frame.map((rim) => overlap(rim, part)) };
}

/** Its frame is left open, unless the last point is the first. */
function readPolygon({ pen }: Port, reader: ByteReader): Figure {
  const length = reader.u16() - POLYGON.lengthBytes;
  if (length < POLYGON.boundsBytes) throw corrupt(`expected a polygon's bounds, found ${length} bytes`);
  const data = new ByteReader(reader.bytes(length)).skip(POLYGON.boundsBytes);
  const points: Point[] = [];
  while (data.remaining > 0) points.push(readPoint(data));
  return { inside: polygon(points), frame: points.slice(1).map((point, at) => line(points[at], point, pen)) };
}

function readRegionFigure({ pen }: Port, reader: ByteReader): Figure {
  const inside = region(readRegion(reader));
  return { inside, frame: [outline(inside, pen)] };
}

function handlersFrom(first: number, read: FigureReader): [number, Handler][] {
  return VERBS.map((verb, at) => [first + at, (port, reader) => verb(port, read(port, reader))]);
}

function boxHandlersFrom(first: number, read: FigureReader): [number, Handler][] {
  const withBox: FigureReader = (port, reader) => {
    port.last.box = readRectangle(reader);
    return read(port, reader);
  };
  return [...handlersFrom(first, withBox), ...handlersFrom(first + SAME_BOX, read)];
}

function drawLine(port: Port, from: Point, to: Point): void {
  port.stroke(line(from, to, port.pen));
  port.last.penAt = to;
}

function drawShortLine(port: Port, from: Point, reader: ByteReader): void {
  drawLine(port, from, { x: from.x + reader.i8(), y: from.y + reader.i8() });
}

export const FIGURE_HANDLERS: Readonly<Record<number, Handler>> = {
  [OPCODE.line]: (port, reader) => drawLine(port, readPoint(reader), readPoint(reader)),
  [OPCODE.lineFrom]: (port, reader) => drawLine(port, port.last.penAt, readPoint(reader)),
  [OPCODE.shortLine]: (port, reader) => drawShortLine(port, readPoint(reader), reader),
  [OPCODE.shortLineFrom]: (port, reader) => drawShortLine(port, port.last.penAt, reader),
  ...Object.fromEntries([
    ...boxHandlersFrom(OPCODE.rectangles, (port) => inBox(port, SQUARE)),
    ...boxHandlersFrom(OPCODE.roundedRectangles, (port) => inBox(port, port.corners)),
    ...boxHandlersFrom(OPCODE.ovals, (port) => inBox(port, port.last.box)),
    ...boxHandlersFrom(OPCODE.arcs, readArc),
    ...handlersFrom(OPCODE.polygons, readPolygon),
    ...handlersFrom(OPCODE.regions, readRegionFigure),
  ]),
};
