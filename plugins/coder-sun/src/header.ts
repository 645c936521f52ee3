// The header of rasterfile(5).
import { ByteReader, ByteWriter, corrupt, type Size } from "@pixelwright/core";

export const HEADER_BYTES = 32;
export const SIGNATURE = "\x59\xa6\x6a\x95";
/** Every type but `rgb` puts blue first. */
export const TYPE = { old: 0, standard: 1, runLength: 2, rgb: 3 };
export const MAP_TYPE = { none: 0, rgb: 1 };
/** Rows are padded to an even length. */
export const ALIGN = 2;

export interface Header extends Size {
  readonly bits: number;
  /** Of the pixels as they are stored. Old files leave it zero. */
  readonly length: number;
  readonly type: number;
  readonly mapType: number;
  readonly mapLength: number;
}

export function parseHeader(bytes: Uint8Array): Header {
  const reader = new ByteReader(bytes);
  if (reader.latin1(SIGNATURE.length) !== SIGNATURE) throw corrupt("expected the signature of a Sun rasterfile");
  return {
    width: reader.u32(),
    height: reader.u32(),
    bits: reader.u32(),
    length: reader.u32(),
    type: reader.u32(),
    mapType: reader.u32(),
    mapLength: reader.u32(),
  };
}

export function encodeHeader({ width, height, bits, length, type, mapType, mapLength }: Header): Uint8Array {
  const writer = new ByteWriter().latin1(SIGNATURE);
  for (const field of [width, height, bits, length, type, mapType, mapLength]) writer.u32(field);
  return writer.toBytes();
}
