// The records of WordPerfect 6 and later.
import { ByteReader, corrupt, unsupported } from "@pixelwright/core";
import { type Bitmap, TRUE_COLOR_BITS } from "./bitmap.js";
import { COLOR_BYTES, changedColors, defaultColors } from "./palette.js";
import { type Graphic, readBody, readCount } from "./records.js";
import { RowBuilder } from "./row-builder.js";

const RECORD = { end: 0x02, palette: 0x0c, bitmapData: 0x0e, bitmapPosition: 0x1b } as const;
/** PostScript and other objects, lines, splines, curves, rectangles, arcs and text. */
const DRAWING_RECORDS = new Set([0x12, 0x15, 0x16, 0x17, 0x18, 0x19, 0x1c, 0x1d, 0x1e]);
const BITS_BY_CODE = new Map([
  [1, 1],
  [2, 2],
  [3, 4],
  [4, 8],
  [8, TRUE_COLOR_BITS],
]);
const COMPRESSION = { none: 0, runs: 1 };
const HAS = { scale: 0x08, rotation: 0x10, identifier: 0x20, locks: 0x80 };
const LONG_IDENTIFIER_FLAG = 0x8000;
const CODE = { unit: 0x7d, exclusiveOr: 0x7e, zeros: 0x7f, run: 0x80, again: 0xfd, rows: 0xfe, ones: 0xff };
const LONGEST_UNIT = 8;
const ALL_ONES = 0xff;

type Mirroring = Pick<Bitmap, "flop" | "flip">;

export function readVersion2(reader: ByteReader): Graphic {
  const bitmaps: Bitmap[] = [];
  let colors: Uint8Array | undefined;
  let mirroring: Mirroring = {};
  let undrawn = 0;
  while (reader.remaining > 0) {
    const type = reader.skip(1).u8(); // After the class
    if (type === RECORD.end) break;
    readCount(reader); // How many records belong to this one
    const body = readBody(reader);
    if (type === RECORD.palette) colors = changedColors(colors ?? defaultColors(), body, COLOR_BYTES + 1);
    if (type === RECORD.bitmapPosition) mirroring = readMirroring(body);
    if (type === RECORD.bitmapData) bitmaps.push({ ...readBitmap(body, colors), ...mirroring });
    if (DRAWING_RECORDS.has(type)) undrawn++;
  }
  return { bitmaps, undrawn };
}

/** The signs of an object's scale. */
function readMirroring(body: ByteReader): Mirroring {
  const flags = body.u16();
  if (flags & HAS.locks) body.u32();
  if (flags & HAS.identifier && body.u16() & LONG_IDENTIFIER_FLAG) body.u16();
  if (flags & HAS.rotation) body.u32();
  return flags & (HAS.rotation | HAS.scale) ? { flop: body.i32() < 0, flip: body.i32() < 0 } : {};
}

function readBitmap(body: ByteReader, colors: Uint8Array | undefined): Bitmap {
  const [width, height, code, compression] = [body.u16(), body.u16(), body.u8(), body.u8()];
  const bits = BITS_BY_CODE.get(code);
  if (!bits) throw unsupported(`WPG bitmap depth ${code} is not supported`);
  if (compression > COMPRESSION.runs) throw unsupported(`WPG compression ${compression} is not supported`);
  const data = body.bytes(body.remaining);
  const rows = (rowBytes: number): Iterable<Uint8Array> =>
    compression === COMPRESSION.none ? [data] : expand(new ByteReader(data), rowBytes);
  return { width, height, bits, colors, rows };
}

/** Runs count units of one or more bytes, and every count is one less than what it means. */
function* expand(data: ByteReader, rowBytes: number): Generator<Uint8Array> {
  const rows = new RowBuilder(rowBytes);
  let unit: Uint8Array = new Uint8Array(1);
  while (data.remaining > 0) {
    const code = data.u8();
    switch (code) {
      case CODE.unit:
        unit = new Uint8Array(readUnitLength(data));
        break;
      case CODE.exclusiveOr:
        rows.exclusiveOr = !rows.exclusiveOr;
        break;
      case CODE.zeros:
      case CODE.ones:
        yield* rows.add([code === CODE.ones ? ALL_ONES : 0], unit.length * (data.u8() + 1));
        break;
      case CODE.again:
        yield* rows.add(unit, data.u8() + 1);
        break;
      case CODE.rows:
        yield* rows.repeatRow(data.u8() + 1);
        break;
      default:
        if (code < CODE.run) {
          yield* rows.add(data.bytes(unit.length * (code + 1)));
        } else {
          unit = data.bytes(unit.length);
          yield* rows.add(unit, code - CODE.run + 1);
        }
    }
  }
}

function readUnitLength(data: ByteReader): number {
  const length = data.u8();
  if (length < 1 || length > LONGEST_UNIT) {
    throw corrupt(`expected units of 1 to ${LONGEST_UNIT} bytes, found ${length}`);
  }
  return length;
}
