// BitMap and PixMap records, their colour tables and their rows.
import { PackBitsDecoder, transformInto } from "@pixelwright/compress";
import {
  type ByteReader,
  corrupt,
  Image,
  type ImageShape,
  type Rectangle,
  SAMPLE_BITS,
  SAMPLE_MAX,
} from "@pixelwright/core";
import {
  bandsFromRows,
  PALETTE_ENTRY_LENGTH,
  packedLength,
  type RowFormat,
  rowUnpacker,
  unpackPalette,
} from "@pixelwright/pixels";
import { readRectangle } from "./types.js";

export const PIXEL_MAP_FLAG = 0x8000;
export const PACKING = { byDepth: 0, none: 1, dropPadding: 2, words: 3, planes: 4 } as const;
/** The depths of direct colour, by the names under which the Macintosh offered them. */
export const DIRECT_BITS = { thousands: 16, millions: 32 };
/** The sizes of fields that say nothing about the picture. */
export const UNUSED_BYTES = {
  address: 4,
  version: 2,
  packedSize: 4,
  pixelType: 2,
  componentSize: 2,
  inMemory: 12,
  seed: 4,
};
/** Shorter rows are never packed. */
export const SHORTEST_PACKED_ROW = 8;
/** The length of a longer row's packed data takes two bytes. */
export const LONGEST_SHORT_ROW = 250;

const DEVICE_TABLE_FLAG = 0x8000;
const INDEXED_DEPTHS = [1, 2, 4, 8];
const DIRECT_DEPTHS = Object.values(DIRECT_BITS);
const RGB_555 = [0x7c00, 0x03e0, 0x001f];
/** GraphicsMagick widens five bits with zeros, and its values are kept. */
const FIVE_HIGH_BITS = 0xf8;
const RGB_888 = [0xff0000, 0x00ff00, 0x0000ff];
const ALPHA_8 = 0xff000000;
const COLORS = 3;
const WHITE_AND_BLACK = unpackPalette(Uint8Array.of(255, 255, 255, 0, 0, 0), "rgb") as Uint8Array;
const RESOLUTION_BYTES = 8;

export interface PixelMap {
  readonly bounds: Rectangle;
  readonly rowBytes: number;
  readonly packing: number;
  readonly bits: number;
  readonly components: number;
  readonly palette: Uint8Array | undefined;
}

export function readPixelMap(reader: ByteReader, direct: boolean): PixelMap {
  const flagged = reader.u16();
  const rowBytes = flagged & ~PIXEL_MAP_FLAG;
  const bounds = readRectangle(reader);
  if (!direct && !(flagged & PIXEL_MAP_FLAG)) {
    return { bounds, rowBytes, packing: PACKING.byDepth, bits: 1, components: 1, palette: WHITE_AND_BLACK };
  }
  const packing = reader.skip(UNUSED_BYTES.version).u16();
  const bits = reader.skip(UNUSED_BYTES.packedSize + RESOLUTION_BYTES + UNUSED_BYTES.pixelType).u16();
  const components = reader.u16();
  reader.skip(UNUSED_BYTES.componentSize + UNUSED_BYTES.inMemory);
  const depths = direct ? DIRECT_DEPTHS : INDEXED_DEPTHS;
  if (!depths.includes(bits)) throw corrupt(`expected ${depths.join(" or ")} bits a pixel, found ${bits}`);
  return { bounds, rowBytes, packing, bits, components, palette: direct ? undefined : readColorTable(reader, bits) };
}

/** Indexes that the table leaves out are black. */
function readColorTable(reader: ByteReader, bits: number): Uint8Array {
  const inOrder = reader.skip(UNUSED_BYTES.seed).u16() & DEVICE_TABLE_FLAG;
  const count = reader.i16() + 1;
  const palette = unpackPalette(new Uint8Array(COLORS << bits), "rgb") as Uint8Array;
  for (let entry = 0; entry < count; entry++) {
    const stated = reader.u16();
    const index = (inOrder ? entry : stated) % 2 ** bits;
    for (let channel = 0; channel < COLORS; channel++) {
      const value = (reader.u16() * SAMPLE_MAX.u8) / SAMPLE_MAX.u16;
      palette[index * PALETTE_ENTRY_LENGTH + channel] = Math.round(value);
    }
  }
  return palette;
}

/** Passes over the rows, and gives the image that they make. Some opcodes never pack them. */
export function readPixels(reader: ByteReader, map: PixelMap, packable: boolean): Image {
  const { bounds, bits, rowBytes, packing, palette } = map;
  const { width, height } = bounds;
  const unpadded = bits === DIRECT_BITS.millions && packing === PACKING.dropPadding && rowBytes >= SHORTEST_PACKED_ROW;
  const plain = !packable || rowBytes < SHORTEST_PACKED_ROW || unpadded || (!palette && packing === PACKING.none);
  if (rowBytes < packedLength(width, bits) && !unpadded) {
    throw corrupt(`expected rows of at least ${packedLength(width, bits)} bytes, found ${rowBytes}`);
  }
  const plainLength = unpadded ? width * COLORS : rowBytes;
  const packedRowLength = (): number => (rowBytes > LONGEST_SHORT_ROW ? reader.u16() : reader.u8());
  const rows = Array.from({ length: height }, () => reader.bytes(plain ? plainLength : packedRowLength()));
  const alpha = bits === DIRECT_BITS.millions && !unpadded && map.components > COLORS;
  const layout = { model: palette ? "palette" : "rgb", sample: "u8", alpha } as const;
  const shape = { width, height, layout, palette };
  if (bits === DIRECT_BITS.millions && !plain) return fromPlanes(shape, rows);
  return fromPixels(shape, rows, unpadded ? { bits: SAMPLE_BITS.u8 } : formatOf(bits, alpha), plain);
}

function fromPixels(shape: ImageShape, rows: readonly Uint8Array[], format: RowFormat, plain: boolean): Image {
  const { bits } = format;
  const isWords = bits === DIRECT_BITS.thousands;
  const bands = bandsFromRows(shape, () => {
    const unpack = rowUnpacker(shape, format);
    const buffer = new Uint8Array(packedLength(shape.width, bits));
    return (row, y) => {
      unpack(row, [plain ? rows[y] : unpackRow(rows[y], buffer, isWords ? 2 : 1)]);
      if (isWords) for (let at = 0; at < row.length; at++) row[at] &= FIVE_HIGH_BITS;
    };
  });
  return new Image({ ...shape, bands, depth: shape.palette === WHITE_AND_BLACK ? 1 : undefined });
}

function formatOf(bits: number, alpha: boolean): RowFormat {
  if (bits === DIRECT_BITS.thousands) return { bits, masks: RGB_555 };
  if (bits === DIRECT_BITS.millions) return { bits, masks: alpha ? [...RGB_888, ALPHA_8] : RGB_888 };
  return { bits };
}

/** Each row holds its alpha, if any, and then its red, green and blue. */
function fromPlanes(shape: ImageShape, rows: readonly Uint8Array[]): Image {
  const { width, layout } = shape;
  const bands = bandsFromRows(shape, () => {
    const unpack = rowUnpacker(shape, { bits: SAMPLE_BITS.u8, planar: "row" });
    const buffer = new Uint8Array(width * (layout.alpha ? COLORS + 1 : COLORS));
    const order = layout.alpha ? [1, 2, 3, 0] : [0, 1, 2];
    const planes = order.map((plane) => buffer.subarray(plane * width, (plane + 1) * width));
    // QuickDraw never looked at the fourth component, so many programs left it zero throughout.
    const unused = layout.alpha && rows.every((row) => unpackRow(row, planes[COLORS], 1).every((value) => value === 0));
    return (row, y) => {
      unpackRow(rows[y], buffer, 1);
      if (unused) planes[COLORS].fill(SAMPLE_MAX.u8);
      unpack(row, planes);
    };
  });
  return new Image({ ...shape, bands });
}

function unpackRow(packed: Uint8Array, row: Uint8Array, unit: number): Uint8Array {
  const length = transformInto(new PackBitsDecoder({ unit }), packed, row);
  if (length < row.length) throw corrupt(`expected a row of ${row.length} bytes, found ${length}`);
  return row;
}
