// The opcodes that choose a font and write in it.
import { ByteReader, type Point } from "@pixelwright/core";
import type { Colors } from "./ink.js";
import { OPCODE } from "./opcodes.js";
import type { Handler, Port } from "./port.js";
import type { Shape } from "./shapes.js";
import { readPoint } from "./types.js";

export interface Font {
  readonly number: number;
  /** In pixels; 0 is the system's. */
  readonly size: number;
  readonly style: number;
  readonly mode: number;
  readonly scale: Point;
}

export interface Text {
  readonly text: string;
  /** The start of its baseline. */
  readonly at: Point;
  readonly font: Font;
  readonly family: string | undefined;
  readonly colors: Colors;
  readonly clip: Shape;
}

/** The fonts with fixed numbers that differ in kind from the system's. */
const FAMILIES: Readonly<Record<number, string | undefined>> = {
  2: "New York",
  4: "Monaco",
  16: "Palatino",
  20: "Times",
  22: "Courier",
};

const readString = (reader: ByteReader): string => new TextDecoder("macintosh").decode(reader.bytes(reader.u8()));

function write(port: Port, start: Point, reader: ByteReader): void {
  const { font, colors, origin } = port;
  const text = readString(reader).replace(/\p{Cc}/gu, "");
  const at = { x: start.x - origin.x, y: start.y - origin.y };
  const family = port.fontNames.get(font.number) ?? FAMILIES[font.number];
  if (text.trim() !== "") port.marks.push({ text, at, font, family, colors, clip: port.window });
  port.last.textAt = start;
}

/** The steps are measured from where the last text started. */
function writeAfter(port: Port, across: number, down: number, reader: ByteReader): void {
  write(port, { x: port.last.textAt.x + across, y: port.last.textAt.y + down }, reader);
}

function readScale(reader: ByteReader): Point {
  const [over, under] = [readPoint(reader), readPoint(reader)];
  const ratio = (side: keyof Point): number => (over[side] > 0 && under[side] > 0 ? over[side] / under[side] : 1);
  return { x: ratio("x"), y: ratio("y") };
}

function setsFont<Name extends keyof Font>(name: Name, read: (reader: ByteReader) => Font[Name]): Handler {
  return (port, reader) => {
    port.font = { ...port.font, [name]: read(reader) };
  };
}

export const TEXT_HANDLERS: Readonly<Record<number, Handler>> = {
  [OPCODE.textFont]: setsFont("number", (reader) => reader.u16()),
  [OPCODE.textStyle]: setsFont("style", (reader) => reader.u8()),
  [OPCODE.textMode]: setsFont("mode", (reader) => reader.u16()),
  [OPCODE.textSize]: setsFont("size", (reader) => reader.u16()),
  [OPCODE.textRatio]: setsFont("scale", readScale),
  [OPCODE.fontName]: (port, reader) => {
    const data = new ByteReader(reader.bytes(reader.u16()));
    port.fontNames.set(data.u16(), readString(data));
  },
  [OPCODE.text]: (port, reader) => write(port, readPoint(reader), reader),
  [OPCODE.textAcross]: (port, reader) => writeAfter(port, reader.u8(), 0, reader),
  [OPCODE.textDown]: (port, reader) => writeAfter(port, 0, reader.u8(), reader),
  [OPCODE.textAcrossAndDown]: (port, reader) => writeAfter(port, reader.u8(), reader.u8(), reader),
};
