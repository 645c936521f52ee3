// The values that records are made of. Most records store their arguments last first.
import type { ByteReader, Point, Rectangle } from "@pixelwright/core";

const COLOR_BYTES = 4;

export type Rgb = readonly [red: number, green: number, blue: number];

export function readColor(reader: ByteReader): Rgb {
  const [red, green, blue] = reader.bytes(COLOR_BYTES);
  return [red, green, blue];
}

export const readPoint = (reader: ByteReader): Point => ({ x: reader.i16(), y: reader.i16() });
export const readReversedPoint = (reader: ByteReader): Point => ({ y: reader.i16(), x: reader.i16() });

export const readPoints = (reader: ByteReader, count: number): Point[] =>
  Array.from({ length: count }, () => readPoint(reader));

export const spanning = (from: Point, to: Point): Rectangle => ({
  ...from,
  width: to.x - from.x,
  height: to.y - from.y,
});

export const readCorners = (reader: ByteReader): Rectangle => spanning(readPoint(reader), readPoint(reader));

export function readReversedCorners(reader: ByteReader): Rectangle {
  const to = readReversedPoint(reader);
  return spanning(readReversedPoint(reader), to);
}

export const readReversedArea = (reader: ByteReader): Rectangle => ({
  height: reader.i16(),
  width: reader.i16(),
  ...readReversedPoint(reader),
});

/** The same area with no negative side. */
export const upright = ({ x, y, width, height }: Rectangle): Rectangle => ({
  x: Math.min(x, x + width),
  y: Math.min(y, y + height),
  width: Math.abs(width),
  height: Math.abs(height),
});
