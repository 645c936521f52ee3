// The header, and the extension area, of the Truevision TGA File Format Specification 2.0.
import { ByteReader, type ByteSource, ByteWriter, hasSignature } from "@pixelwright/core";

export const HEADER_BYTES = 18;

/** In the order of their codes, which start at 1. */
const MODELS = ["palette", "rgb", "gray"] as const;
const RUN_LENGTH_FLAG = 8;
const DESCRIPTOR = { alphaBits: 0x0f, rightToLeft: 0x10, topDown: 0x20, interleaved: 0xc0 };
const COLOR_BITS = [15, 16, 24, 32];
const PIXEL_BITS = { palette: [8, 16], rgb: COLOR_BITS, gray: [1, 8, 16] };
const ORIGIN_BYTES = 4;
const FOOTER = { bytes: 26, signatureAt: 8, signature: "TRUEVISION-XFILE" };
const EXTENSION = { bytes: 495, attributesTypeAt: 494, premultiplied: 4 };

export interface Header {
  readonly idLength: number;
  readonly model: (typeof MODELS)[number];
  readonly runLength: boolean;
  /** A colour map may be present, and has to be skipped, in any kind of image. */
  readonly map: { readonly first: number; readonly length: number; readonly bits: number };
  readonly width: number;
  readonly height: number;
  readonly bits: number;
  readonly alphaBits: number;
  readonly topDown: boolean;
  readonly rightToLeft?: boolean;
  readonly interleaved?: boolean;
}

export const NO_MAP = { first: 0, length: 0, bits: 0 };

/** Returns what is wrong, where the bytes are not a header. */
export function parseHeader(bytes: Uint8Array): Header | string {
  const reader = new ByteReader(bytes, "little");
  const [idLength, mapType, type] = [reader.u8(), reader.u8(), reader.u8()];
  const stated = { first: reader.u16(), length: reader.u16(), bits: reader.u8() };
  const [width, height, bits, descriptor] = [reader.skip(ORIGIN_BYTES).u16(), reader.u16(), reader.u8(), reader.u8()];
  const model = MODELS[(type & ~RUN_LENGTH_FLAG) - 1];
  const map = mapType === 1 ? stated : NO_MAP;
  if (!model || mapType > 1) {
    return `expected a Targa image of type 1, 2, 3, 9, 10 or 11, found type ${type} with map type ${mapType}`;
  }
  if (!PIXEL_BITS[model].includes(bits)) {
    return `expected ${PIXEL_BITS[model].join(", ")} bits for a ${model} pixel, found ${bits}`;
  }
  if (model === "palette" && !(map.length > 0 && COLOR_BITS.includes(map.bits))) {
    return `expected a colour map, found ${map.length} entries of ${map.bits} bits`;
  }
  if (width === 0 || height === 0) return `expected a size of at least 1x1, found ${width}x${height}`;
  return {
    ...{ idLength, model, map, width, height, bits },
    runLength: (type & RUN_LENGTH_FLAG) !== 0,
    alphaBits: descriptor & DESCRIPTOR.alphaBits,
    topDown: (descriptor & DESCRIPTOR.topDown) !== 0,
    rightToLeft: (descriptor & DESCRIPTOR.rightToLeft) !== 0,
    interleaved: (descriptor & DESCRIPTOR.interleaved) !== 0,
  };
}

export function encodeHeader({
  idLength,
  model,
  runLength,
  map,
  width,
  height,
  bits,
  alphaBits,
  topDown,
}: Header): Uint8Array {
  const type = MODELS.indexOf(model) + 1 + (runLength ? RUN_LENGTH_FLAG : 0);
  const writer = new ByteWriter("little")
    .u8(idLength)
    .u8(map.length > 0 ? 1 : 0)
    .u8(type);
  writer.u16(map.first).u16(map.length).u8(map.bits).fill(ORIGIN_BYTES);
  return writer
    .u16(width)
    .u16(height)
    .u8(bits)
    .u8(alphaBits | (topDown ? DESCRIPTOR.topDown : 0))
    .toBytes();
}

/** What the end of a version 2 file says. An older file has no footer. */
export async function readFooter(source: ByteSource): Promise<{ premultiplied: boolean } | undefined> {
  const footer = await source.peek(Math.max(0, source.size - FOOTER.bytes), FOOTER.bytes);
  if (!hasSignature(footer, FOOTER.signature, FOOTER.signatureAt)) return undefined;
  const offset = new ByteReader(footer, "little").u32();
  const extension = await source.peek(offset, offset > 0 ? EXTENSION.bytes : 0);
  return { premultiplied: extension[EXTENSION.attributesTypeAt] === EXTENSION.premultiplied };
}
