// The state that opcodes set and shapes are drawn with, which QuickDraw calls a graphics port.
import {
  type ByteReader,
  type Context,
  type Image,
  type Point,
  type Rectangle,
  SAMPLE_MAX,
  type Size,
} from "@pixelwright/core";
import { booleanPart, type Colors, type Ink, MODE, type Pattern, type Rgb } from "./ink.js";
import { OPCODE } from "./opcodes.js";
import { readPixelMap, readPixels } from "./pixel-map.js";
import { overlap, rounded, type Shape, shifted } from "./shapes.js";
import type { Font, Text } from "./text.js";
import { readSize } from "./types.js";

/** A bitmap, and where and how it is copied. */
export interface Placement {
  readonly image: Image;
  readonly from: Rectangle;
  readonly to: Rectangle;
  readonly mode: number;
  readonly mask?: Shape | undefined;
  readonly clip?: Shape;
}

export interface Fill {
  readonly shape: Shape;
  readonly ink: Ink;
}

export type Mark = Placement | Fill | Text;

const PATTERN_BYTES = 8;
const DITHERED_PATTERN = 2;
export const SOLID = new Uint8Array(PATTERN_BYTES).fill(SAMPLE_MAX.u8);
const BLACK = [0, 0, 0];
const WHITE = [255, 255, 255];
/** The reader's own choice, which in Mac OS 8 and 9 started as lavender. */
const USUAL_HIGHLIGHT = [204, 204, 255];
/** The eight colours of the first QuickDraw have a bit for each ink. These are the inks that darken each channel. */
const DARKENING_INKS = [0x120, 0x0a0, 0x060];
const EVERYWHERE = rounded({ x: -0x8000, y: -0x8000, width: 0x10000, height: 0x10000 });

export class Port {
  readonly marks: Mark[] = [];
  origin: Point = { x: 0, y: 0 };
  clip = EVERYWHERE;
  colors: Colors = { foreground: BLACK, background: WHITE, highlight: USUAL_HIGHLIGHT, operand: BLACK };
  patterns: Record<"pen" | "fill" | "background", Pattern> = {
    pen: SOLID,
    fill: SOLID,
    background: new Uint8Array(PATTERN_BYTES),
  };
  pen: Size = { width: 1, height: 1 };
  penMode: number = MODE.copy;
  /** Turns the next inversion into a highlight. */
  highlights = false;
  corners: Size = { width: 0, height: 0 };
  font: Font = { number: 0, size: 0, style: 0, mode: MODE.or, scale: { x: 1, y: 1 } };
  readonly fontNames = new Map<number, string>();
  /** What later opcodes may use again, or measure from. */
  last: { box: Rectangle; penAt: Point; textAt: Point } = {
    box: { x: 0, y: 0, width: 0, height: 0 },
    penAt: { x: 0, y: 0 },
    textAt: { x: 0, y: 0 },
  };

  /** The part of the picture that may change. */
  get window(): Shape {
    return shifted(this.clip, this.origin);
  }

  fill(shape: Shape, pattern: Pattern, given: number): void {
    const mode = this.highlights && booleanPart(given) === MODE.xor ? MODE.highlight : given;
    this.highlights = false;
    if (mode === MODE.hidden) return;
    this.marks.push({ shape: shifted(overlap(shape, this.clip), this.origin), ink: { ...this.colors, pattern, mode } });
  }

  /** A pen with no width or no height leaves no trace. */
  stroke(shape: Shape): void {
    if (this.pen.width > 0 && this.pen.height > 0) this.fill(shape, this.patterns.pen, this.penMode);
  }
}

export type Handler = (port: Port, reader: ByteReader, context: Context) => unknown;

function readRgb(reader: ByteReader): Rgb {
  return BLACK.map(() => Math.round((reader.u16() * SAMPLE_MAX.u8) / SAMPLE_MAX.u16));
}

function readOldColor(reader: ByteReader): Rgb {
  const bits = reader.u32();
  return DARKENING_INKS.map((inks) => (bits & inks ? 0 : SAMPLE_MAX.u8));
}

const readBits = (reader: ByteReader): Pattern => reader.bytes(PATTERN_BYTES);

function readPixelPattern(reader: ByteReader, context: Context): Pattern {
  const type = reader.u16();
  readBits(reader); // For screens with no colour
  if (type === DITHERED_PATTERN) return { color: readRgb(reader) };
  const map = readPixelMap(reader, false);
  context.limits.checkSize(map.bounds.width, map.bounds.height);
  return readPixels(reader, map, true);
}

function setsColor(name: keyof Colors, read: (reader: ByteReader) => Rgb): Handler {
  return (port, reader) => {
    port.colors = { ...port.colors, [name]: read(reader) };
  };
}

function setsPattern(name: keyof Port["patterns"], read: (reader: ByteReader, context: Context) => Pattern): Handler {
  return (port, reader, context) => {
    port.patterns[name] = read(reader, context);
  };
}

function sets<Name extends keyof Port>(name: Name, read: (reader: ByteReader) => Port[Name]): Handler {
  return (port, reader) => {
    port[name] = read(reader);
  };
}

export const STATE_HANDLERS: Readonly<Record<number, Handler>> = {
  [OPCODE.backgroundPattern]: setsPattern("background", readBits),
  [OPCODE.penPattern]: setsPattern("pen", readBits),
  [OPCODE.fillPattern]: setsPattern("fill", readBits),
  [OPCODE.backgroundPixelPattern]: setsPattern("background", readPixelPattern),
  [OPCODE.penPixelPattern]: setsPattern("pen", readPixelPattern),
  [OPCODE.fillPixelPattern]: setsPattern("fill", readPixelPattern),
  [OPCODE.oldForeground]: setsColor("foreground", readOldColor),
  [OPCODE.oldBackground]: setsColor("background", readOldColor),
  [OPCODE.foreground]: setsColor("foreground", readRgb),
  [OPCODE.background]: setsColor("background", readRgb),
  [OPCODE.highlightColor]: setsColor("highlight", readRgb),
  [OPCODE.usualHighlight]: setsColor("highlight", () => USUAL_HIGHLIGHT),
  [OPCODE.operandColor]: setsColor("operand", readRgb),
  [OPCODE.highlightMode]: sets("highlights", () => true),
  [OPCODE.penSize]: sets("pen", readSize),
  [OPCODE.penMode]: sets("penMode", (reader) => reader.u16()),
  [OPCODE.ovalSize]: sets("corners", readSize),
  [OPCODE.origin]: (port, reader) => {
    port.origin = { x: port.origin.x + reader.i16(), y: port.origin.y + reader.i16() };
  },
};
