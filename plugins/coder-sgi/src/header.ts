// The SGI Image File Format, version 1.00.
import { ByteReader, ByteWriter, corrupt, type Size, unsupported } from "@pixelwright/core";
import { type HeaderFields, readHeaderFields, writeHeaderFields } from "@pixelwright/pixels";

export interface Header extends Size {
  readonly runLength: boolean;
  readonly sampleBytes: number;
  readonly channels: number;
  readonly attributes: ReadonlyMap<string, string>;
}

export const HEADER_BYTES = 512;
export const SIGNATURE = "\x01\xda";
export const BYTE_BITS = 8;

const FIELDS: HeaderFields = { comment: [24, 79] };
const COLORMAP_AT = 104;
const COLORMAP_KINDS = ["normal", "dithered", "screen", "colormap"];
const DIMENSIONS = { row: 1, plane: 2, planes: 3 };
const MOST_CHANNELS = 4;

export function parseHeader(bytes: Uint8Array): Header {
  const reader = new ByteReader(bytes);
  if (reader.latin1(SIGNATURE.length) !== SIGNATURE) throw corrupt("expected SGI's magic number, 474");
  const [storage, sampleBytes, dimensions] = [reader.u8(), reader.u8(), reader.u16()];
  const [width, rows, planes] = [reader.u16(), reader.u16(), reader.u16()];
  if (storage > 1) throw corrupt(`expected a storage of 0 or 1, found ${storage}`);
  if (sampleBytes !== 1 && sampleBytes !== 2) throw corrupt(`expected 1 or 2 bytes a sample, found ${sampleBytes}`);
  const colormap = reader.seek(COLORMAP_AT).u32();
  // Tolerated: some writers leave rubbish in this field, which then names none of the obsolete kinds.
  if (colormap > 0 && colormap < COLORMAP_KINDS.length) {
    throw unsupported(`SGI's obsolete "${COLORMAP_KINDS[colormap]}" images are not supported`);
  }
  // Sizes beyond the count of dimensions mean nothing.
  const height = dimensions === DIMENSIONS.row ? 1 : rows;
  const channels = dimensions < DIMENSIONS.planes ? 1 : planes;
  if (channels < 1 || channels > MOST_CHANNELS) throw unsupported(`expected 1 to 4 channels, found ${channels}`);
  return {
    runLength: storage === 1,
    sampleBytes,
    width,
    height,
    channels,
    attributes: readHeaderFields(bytes, FIELDS, "big"),
  };
}

export function encodeHeader({ runLength, sampleBytes, width, height, channels, attributes }: Header): Uint8Array {
  const writer = new ByteWriter().latin1(SIGNATURE).u8(Number(runLength)).u8(sampleBytes);
  writer
    .u16(channels > 1 ? DIMENSIONS.planes : DIMENSIONS.plane)
    .u16(width)
    .u16(height)
    .u16(channels);
  writer.u32(0).u32(2 ** (sampleBytes * BYTE_BITS) - 1);
  const bytes = writer.fill(HEADER_BYTES - writer.length).toBytes();
  writeHeaderFields(bytes, FIELDS, attributes, "big");
  return bytes;
}
