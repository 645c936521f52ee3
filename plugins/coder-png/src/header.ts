// The IHDR chunk, and what follows from it. Section numbers in this package are those of the PNG specification,
// third edition.
import { ByteReader, ByteWriter, corrupt, type Size, unsupported } from "@pixelwright/core";
import { packedLength } from "@pixelwright/pixels";

export const COLOR_TYPE = { gray: 0, rgb: 2, palette: 3, grayAlpha: 4, rgbAlpha: 6 } as const;
export const BYTE_BITS = 8;
export const WORD_BITS = 16;

export interface Header extends Size {
  readonly bits: number;
  readonly colorType: number;
  readonly interlaced: boolean;
}

const HEADER_BYTES = 13;
const METHOD = { deflate: 0, adaptiveFilters: 0, adam7: 1 };
const COLOR_TYPES: Readonly<Record<number, { channels: number; bits: readonly number[] }>> = {
  [COLOR_TYPE.gray]: { channels: 1, bits: [1, 2, 4, 8, 16] },
  [COLOR_TYPE.rgb]: { channels: 3, bits: [8, 16] },
  [COLOR_TYPE.palette]: { channels: 1, bits: [1, 2, 4, 8] },
  [COLOR_TYPE.grayAlpha]: { channels: 2, bits: [8, 16] },
  [COLOR_TYPE.rgbAlpha]: { channels: 4, bits: [8, 16] },
};

export const channelsOf = ({ colorType }: Header): number => COLOR_TYPES[colorType].channels;
export const isGray = ({ colorType }: Header): boolean =>
  colorType === COLOR_TYPE.gray || colorType === COLOR_TYPE.grayAlpha;
export const hasAlphaChannel = ({ colorType }: Header): boolean =>
  colorType === COLOR_TYPE.grayAlpha || colorType === COLOR_TYPE.rgbAlpha;

/** The bytes of a row, without the byte that names its filter. */
export const rowBytesOf = (header: Header, width = header.width): number =>
  packedLength(width * channelsOf(header), header.bits);

/** How far back the filters look for the pixel to the left. */
export const pixelBytesOf = (header: Header): number => rowBytesOf(header, 1);

/** The fewest bits, no fewer than `wanted` if possible, that a colour type allows. */
export function nearestBits(colorType: number, wanted: number): number {
  const { bits } = COLOR_TYPES[colorType];
  return bits.find((allowed) => allowed >= wanted) ?? Math.max(...bits);
}

export function parseHeader(data: Uint8Array): Header {
  if (data.length !== HEADER_BYTES) throw corrupt(`expected ${HEADER_BYTES} bytes in IHDR, found ${data.length}`);
  const reader = new ByteReader(data);
  const [width, height] = [reader.u32(), reader.u32()];
  const [bits, colorType, compression, filter, interlace] = reader.bytes(reader.remaining);
  if (!COLOR_TYPES[colorType]?.bits.includes(bits)) {
    throw corrupt(`PNG has no colour type ${colorType} with ${bits} bits in each sample`);
  }
  if (compression !== METHOD.deflate) throw unsupported(`expected compression method 0, found ${compression}`);
  if (filter !== METHOD.adaptiveFilters) throw unsupported(`expected filter method 0, found ${filter}`);
  if (interlace > METHOD.adam7) throw unsupported(`expected interlace method 0 or 1, found ${interlace}`);
  return { width, height, bits, colorType, interlaced: interlace === METHOD.adam7 };
}

export function serializeHeader({ width, height, bits, colorType, interlaced }: Header): Uint8Array {
  const methods = [METHOD.deflate, METHOD.adaptiveFilters, interlaced ? METHOD.adam7 : 0];
  return new ByteWriter().u32(width).u32(height).u8(bits).u8(colorType).bytes(methods).toBytes();
}
