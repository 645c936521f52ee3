// The header of ZSoft's PCX Technical Reference Manual.
import { ByteReader, ByteWriter, corrupt, type Point, SAMPLE_BITS, type Size } from "@pixelwright/core";

export const HEADER_BYTES = 128;
export const HEADER_COLORS = 16;
export const NEWEST_VERSION = 5;
const TABLE_BYTES = 48;
const MANUFACTURER = 0x0a;
const INTERPRETATION = { color: 1, gray: 2 };

export interface Header extends Size {
  readonly version: number;
  readonly runLength: boolean;
  /** Of each pixel in each plane. */
  readonly bits: number;
  readonly planes: number;
  /** The bytes in one plane of one row. */
  readonly stride: number;
  readonly dotsPerInch: Point;
  /** Sixteen RGB colours. */
  readonly table: Uint8Array;
  readonly gray: boolean;
}

export function parseHeader(bytes: Uint8Array): Header {
  const reader = new ByteReader(bytes, "little");
  const [manufacturer, version, encoding, bits] = [reader.u8(), reader.u8(), reader.u8(), reader.u8()];
  if (manufacturer !== MANUFACTURER) throw corrupt(`expected a PCX file to start with 10, found ${manufacturer}`);
  if (encoding > 1) throw corrupt(`expected an encoding of 0 or 1, found ${encoding}`);
  const [left, top, right, bottom] = [reader.u16(), reader.u16(), reader.u16(), reader.u16()];
  const [width, height] = [right - left + 1, bottom - top + 1];
  const dotsPerInch = { x: reader.u16(), y: reader.u16() };
  const table = reader.bytes(TABLE_BYTES);
  const [planes, stride, interpretation] = [reader.skip(1).u8(), reader.u16(), reader.u16()];
  if (width < 1 || height < 1) throw corrupt(`expected a size of at least 1x1, found ${width}x${height}`);
  if (stride * SAMPLE_BITS.u8 < width * bits) {
    throw corrupt(`${width} pixels of ${bits} bits do not fit in rows of ${stride} bytes`);
  }
  const gray = interpretation === INTERPRETATION.gray;
  return { version, runLength: encoding === 1, bits, width, height, dotsPerInch, table, planes, stride, gray };
}

export function encodeHeader(header: Header): Uint8Array {
  const writer = new ByteWriter("little").bytes([MANUFACTURER, header.version, Number(header.runLength), header.bits]);
  writer
    .u16(0)
    .u16(0)
    .u16(header.width - 1)
    .u16(header.height - 1);
  writer.u16(header.dotsPerInch.x).u16(header.dotsPerInch.y);
  writer.bytes(header.table).fill(TABLE_BYTES - header.table.length);
  writer.u8(0).u8(header.planes).u16(header.stride);
  writer.u16(header.gray ? INTERPRETATION.gray : INTERPRETATION.color);
  return writer.fill(HEADER_BYTES - writer.length).toBytes();
}
