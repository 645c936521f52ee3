// QuickDraw's basic data types (Imaging With QuickDraw, table A-1).
import { type ByteReader, type ByteWriter, corrupt, type Point, type Rectangle, type Size } from "@pixelwright/core";

/** What 1 is in a fixed-point number. */
export const FIXED_ONE = 0x10000;
export const SCREEN_DPI = 72;
/** A region with nothing but its size and its bounds. */
export const PLAIN_REGION_BYTES = 10;
const END_OF_LIST = 0x7fff;

export function readPoint(reader: ByteReader): Point {
  return { y: reader.i16(), x: reader.i16() };
}

export function readSize(reader: ByteReader): Size {
  return { height: reader.i16(), width: reader.i16() };
}

export function readRectangle(reader: ByteReader): Rectangle {
  const [y, x, bottom, right] = [reader.i16(), reader.i16(), reader.i16(), reader.i16()];
  return { x, y, width: right - x, height: bottom - y };
}

export function writeRectangle(writer: ByteWriter, { x, y, width, height }: Rectangle): void {
  writer.u16(y).u16(x);
  writer.u16(y + height).u16(x + width);
}

export interface Region {
  readonly bounds: Rectangle;
  /** Each turns over all that lies below and to the right of it. A region with none fills its bounds. */
  readonly corners: readonly Point[];
}

export function readRegion(reader: ByteReader): Region {
  const start = reader.position;
  const length = reader.u16();
  if (length < PLAIN_REGION_BYTES) throw corrupt(`expected a region of at least 10 bytes, found ${length}`);
  const bounds = readRectangle(reader);
  const corners: Point[] = [];
  while (reader.position < start + length) {
    const y = reader.i16();
    if (y === END_OF_LIST) break;
    for (let x = reader.i16(); x !== END_OF_LIST; x = reader.i16()) corners.push({ x, y });
  }
  reader.seek(start + length);
  return { bounds, corners };
}

/** The rectangle as measured from `origin`. */
export function moved(rectangle: Rectangle, origin: Point): Rectangle {
  return { ...rectangle, x: rectangle.x - origin.x, y: rectangle.y - origin.y };
}
