// The BitmapType structure of the Palm OS Programmer's API Reference, in versions 0 to 3.
import {
  type ByteReader,
  ByteWriter,
  corrupt,
  type Palette,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Size,
  unsupported,
} from "@pixelwright/core";
import { PALETTE_ENTRY_LENGTH, packPalette, paletteSize, unpackPalette } from "@pixelwright/pixels";

export const DIRECT_BITS = 16;
export const MASKS_565 = [0xf800, 0x7e0, 0x1f];

const FLAGS = { compressed: 0x8000, colorTable: 0x4000, transparency: 0x2000, direct: 0x0400 };
/** In the order of their codes. */
const COMPRESSIONS = ["scanline", "runs", "packbits"] as const;
const NO_COMPRESSION = 0xff;
const PIXEL_BITS = [1, 2, 4, 8, 16];
const CHANNEL_BITS = [5, 6, 5];
const VERSION = { gray: 1, color: 2, dense: 3 };
const BASIC_BYTES = 16;
const DEPTH_OFFSET = 8;
/** In place of a depth, this marks an empty header that hides high-density bitmaps from old systems. */
const SPACER = 0xff;
const LITTLE_ENDIAN_FORMATS = [2, 3];

export type Compression = (typeof COMPRESSIONS)[number];

export interface Header extends Size {
  readonly rowBytes: number;
  readonly bits: number;
  readonly compression: Compression | undefined;
  readonly palette: Palette | undefined;
  /** The index, or the direct pixel, that is not drawn. */
  readonly transparent: number | undefined;
}

/** Leaves the reader after the header. `lengthBytes` is the size of the length that compressed rows start with. */
export function parseHeader(reader: ByteReader): Header & { lengthBytes: number } {
  if (reader.data[DEPTH_OFFSET] === SPACER) reader.skip(BASIC_BYTES);
  const [width, height, rowBytes, flags] = [reader.u16(), reader.u16(), reader.u16(), reader.u16()];
  const [bits, version] = [reader.u8() || 1, reader.u8()];
  if (version > VERSION.dense) throw unsupported(`cannot read a Palm bitmap of version ${version}`);
  if (!PIXEL_BITS.includes(bits)) throw corrupt(`expected ${PIXEL_BITS.join(", ")} bits for a pixel, found ${bits}`);
  if (rowBytes * SAMPLE_BITS.u8 < width * bits) {
    throw corrupt(`${width} pixels of ${bits} bits do not fit in rows of ${rowBytes} bytes`);
  }
  const isDense = version === VERSION.dense;
  let { code, transparent } = isDense ? parseDenseFields(reader) : parseBasicFields(reader, version);
  const palette =
    flags & FLAGS.colorTable ? unpackPalette(reader.bytes(reader.u16() * PALETTE_ENTRY_LENGTH), "xrgb") : undefined;
  if (bits === DIRECT_BITS && !isDense) transparent = parseDirectInfo(reader);
  const compression = flags & FLAGS.compressed && code !== NO_COMPRESSION ? compressionOf(code) : undefined;
  return {
    width,
    height,
    rowBytes,
    bits,
    compression,
    palette,
    transparent: flags & FLAGS.transparency ? transparent : undefined,
    lengthBytes: (isDense ? Uint32Array : Uint16Array).BYTES_PER_ELEMENT,
  };
}

function compressionOf(code: number): Compression {
  if (code >= COMPRESSIONS.length) throw unsupported(`cannot read a Palm bitmap with compression ${code}`);
  return COMPRESSIONS[code];
}

/** Before colour there was only scanline compression, and no field to name it. */
function parseBasicFields(reader: ByteReader, version: number): { code: number; transparent: number } {
  const [_nextDepth, transparent, code, _reserved] = [reader.u16(), reader.u8(), reader.u8(), reader.u16()];
  return { code: version < VERSION.color ? COMPRESSIONS.indexOf("scanline") : code, transparent };
}

function parseDenseFields(reader: ByteReader): { code: number; transparent: number } {
  const [_size, pixelFormat, _unused, code] = [reader.u8(), reader.u8(), reader.u8(), reader.u8()];
  const [_density, transparent, _nextBitmap] = [reader.u16(), reader.u32(), reader.u32()];
  if (LITTLE_ENDIAN_FORMATS.includes(pixelFormat)) throw unsupported("cannot read a little-endian Palm bitmap");
  return { code, transparent };
}

/** Returns the transparent colour as a pixel. */
function parseDirectInfo(reader: ByteReader): number {
  const bits = reader.bytes(CHANNEL_BITS.length).join("-");
  if (bits !== CHANNEL_BITS.join("-")) throw unsupported(`cannot read a Palm bitmap with ${bits} colour`);
  const color = reader.skip(2).bytes(CHANNEL_BITS.length);
  return CHANNEL_BITS.reduce(
    (pixel, size, channel) => (pixel << size) | (color[channel] >> (SAMPLE_BITS.u8 - size)),
    0,
  );
}

export function toDirectPixel(samples: ArrayLike<number>, at: number): number {
  let pixel = 0;
  for (const [channel, size] of CHANNEL_BITS.entries()) {
    pixel = (pixel << size) | Math.round((samples[at + channel] * (2 ** size - 1)) / SAMPLE_MAX.u8);
  }
  return pixel;
}

/** Only an index can be written as transparent. */
export function encodeHeader({ width, height, rowBytes, bits, compression, palette, transparent }: Header): Uint8Array {
  const isDirect = bits === DIRECT_BITS;
  const isGray = bits < SAMPLE_BITS.u8 && !compression;
  const flags =
    (compression ? FLAGS.compressed : 0) |
    (palette ? FLAGS.colorTable : 0) |
    (transparent === undefined ? 0 : FLAGS.transparency) |
    (isDirect ? FLAGS.direct : 0);
  const writer = new ByteWriter().u16(width).u16(height).u16(rowBytes).u16(flags);
  writer
    .u8(bits)
    .u8(isGray ? VERSION.gray : VERSION.color)
    .u16(0);
  writer
    .u8(transparent ?? 0)
    .u8(compression ? COMPRESSIONS.indexOf(compression) : NO_COMPRESSION)
    .u16(0);
  if (palette) {
    const table = packPalette(palette, "xrgb");
    for (let index = 0; index < paletteSize(palette); index++) table[index * PALETTE_ENTRY_LENGTH] = index;
    writer.u16(paletteSize(palette)).bytes(table);
  }
  if (isDirect) writer.bytes(CHANNEL_BITS).u8(0).u32(0);
  return writer.toBytes();
}
