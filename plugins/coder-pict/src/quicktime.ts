// A picture in another format, inside the CompressedQuickTime opcode.
import { ByteReader, ByteSource, ByteWriter, type Context, type Size, unsupported } from "@pixelwright/core";
import type { Placement } from "./port.js";
import { FIXED_ONE, readRectangle, SCREEN_DPI, writeRectangle } from "./types.js";

const FORMATS = new Map([
  ["jpeg", "JPEG"],
  ["png ", "PNG"],
  ["tiff", "TIFF"],
  ["gif ", "GIF"],
]);
const MATRIX_ENTRIES = 9;
/** The last entry has thirty bits of fraction. */
const IDENTITY = [FIXED_ONE, 0, 0, 0, FIXED_ONE, 0, 0, 0, 2 ** 30];
const DESCRIPTION_BYTES = 86;
const NORMAL_QUALITY = 0x200;
const NAME_BYTES = 32;
const COLOR_DEPTH = 24;
const NO_COLOR_TABLE = -1;
const FIELD_BYTES = { version: 2, matteSize: 4, matteRectangle: 8, mode: 2, accuracy: 4, codec: 4, reserved: 8 };

export async function readQuickTime(data: Uint8Array, name: string, context: Context): Promise<Placement> {
  const reader = new ByteReader(data).skip(FIELD_BYTES.version);
  const matrix = Array.from({ length: MATRIX_ENTRIES }, () => reader.i32() / FIXED_ONE);
  const [scaleX, skewY, , skewX, scaleY, , shiftX, shiftY] = matrix;
  if (skewX !== 0 || skewY !== 0) throw unsupported("a rotated QuickTime image is not supported");
  if (reader.u32() !== 0) throw unsupported("a QuickTime image with a matte is not supported");
  const from = readRectangle(reader.skip(FIELD_BYTES.matteRectangle + FIELD_BYTES.mode));
  const maskBytes = reader.skip(FIELD_BYTES.accuracy).u32();
  reader.skip(maskBytes);
  const start = reader.position + reader.u32();
  const codec = reader.latin1(FIELD_BYTES.codec);
  const format = FORMATS.get(codec);
  if (!format) throw unsupported(`the QuickTime codec ${JSON.stringify(codec)} is not supported`);
  const embedded = ByteSource.of(name, data).slice(start);
  const [image] = await context.with({ size: undefined }).decode(embedded, { format, frames: [0] });
  const to = {
    x: Math.round(from.x * scaleX + shiftX),
    y: Math.round(from.y * scaleY + shiftY),
    width: Math.round(from.width * scaleX),
    height: Math.round(from.height * scaleY),
  };
  return { image, from, to, mode: 0 };
}

export function wrapJpeg(jpeg: Uint8Array, { width, height }: Size): Uint8Array {
  const data = new ByteWriter().u16(0);
  for (const entry of IDENTITY) data.u32(entry);
  data.fill(FIELD_BYTES.matteSize + FIELD_BYTES.matteRectangle + FIELD_BYTES.mode); // No matte, and the copying mode
  writeRectangle(data, { x: 0, y: 0, width, height });
  data.u32(NORMAL_QUALITY).u32(0); // The accuracy, and no mask
  data.u32(DESCRIPTION_BYTES).latin1("jpeg").fill(FIELD_BYTES.reserved).u16(1).u16(1); // A version and a revision
  data.latin1("appl").u32(0).u32(NORMAL_QUALITY).u16(width).u16(height);
  data.u32(SCREEN_DPI * FIXED_ONE).u32(SCREEN_DPI * FIXED_ONE);
  data.u32(jpeg.length).u16(1).fill(NAME_BYTES).u16(COLOR_DEPTH).u16(NO_COLOR_TABLE);
  return data.bytes(jpeg).toBytes();
}
