// The records of WordPerfect 5.
import { ByteReader } from "@pixelwright/core";
import type { Bitmap } from "./bitmap.js";
import { COLOR_BYTES, changedColors, defaultColors } from "./palette.js";
import { type Graphic, readBody } from "./records.js";
import { RowBuilder } from "./row-builder.js";

export const RECORD = { bitmap: 0x0b, palette: 0x0e, start: 0x0f, end: 0x10, placedBitmap: 0x14 } as const;
/** Lines, polygons, ellipses, curves, text and PostScript. */
const DRAWING_RECORDS = new Set([0x05, 0x06, 0x07, 0x08, 0x09, 0x0c, 0x11, 0x13, 0x18, 0x1b]);
const ROTATION = { flop: 0x8000, flip: 0x2000, degrees: 0x0fff };
const CORNERS_BYTES = 8;
export const RUN_FLAG = 0x80;
const ALL_ONES = 0xff;

export function readVersion1(reader: ByteReader): Graphic {
  const bitmaps: Bitmap[] = [];
  let colors: Uint8Array | undefined;
  let undrawn = 0;
  while (reader.remaining > 0) {
    const type = reader.u8();
    if (type === RECORD.end) break;
    const body = readBody(reader);
    if (type === RECORD.palette) colors = changedColors(colors ?? defaultColors(), body, COLOR_BYTES);
    if (type === RECORD.bitmap) bitmaps.push(withoutIdlePalette(readBitmap(body, colors)));
    if (type === RECORD.placedBitmap) bitmaps.push(readPlacedBitmap(body, colors));
    if (DRAWING_RECORDS.has(type)) undrawn++;
  }
  return { bitmaps, undrawn };
}

/** In the older kind of record one bit means black or white. A palette beside it is for the shapes. */
const withoutIdlePalette = (bitmap: Bitmap): Bitmap => (bitmap.bits === 1 ? { ...bitmap, colors: undefined } : bitmap);

function readPlacedBitmap(body: ByteReader, colors: Uint8Array | undefined): Bitmap {
  const rotation = body.u16();
  return {
    ...readBitmap(body.skip(CORNERS_BYTES), colors),
    flop: (rotation & ROTATION.flop) !== 0,
    flip: (rotation & ROTATION.flip) !== 0,
    degrees: rotation & ROTATION.degrees,
  };
}

function readBitmap(body: ByteReader, colors: Uint8Array | undefined): Bitmap {
  const [width, height, bits, x, y] = [body.u16(), body.u16(), body.u16(), body.u16(), body.u16()];
  const data = body.bytes(body.remaining);
  const resolution = x > 0 && y > 0 ? ({ x, y, unit: "inch" } as const) : undefined;
  return { width, height, bits, colors, resolution, rows: (rowBytes) => expand(new ByteReader(data), rowBytes) };
}

/** A count of 0 means that the real count follows, for a run of ones or for repeats of the last row. */
function* expand(data: ByteReader, rowBytes: number): Generator<Uint8Array> {
  const rows = new RowBuilder(rowBytes);
  while (data.remaining > 0) {
    const code = data.u8();
    if (code === 0) yield* rows.repeatRow(data.u8());
    else if (code < RUN_FLAG) yield* rows.add(data.bytes(code));
    else if (code === RUN_FLAG) yield* rows.add([ALL_ONES], data.u8());
    else yield* rows.add(data.bytes(1), code - RUN_FLAG);
  }
}
