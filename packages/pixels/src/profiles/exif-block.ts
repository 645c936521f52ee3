import { ByteReader } from "@pixelwright/core";

/** The EXIF profile in a block of HEIF or JPEG XL, which starts with the distance to the profile's TIFF header. */
export function exifInBlock(block: Uint8Array): Uint8Array {
  const start = Uint32Array.BYTES_PER_ELEMENT;
  return block.subarray(block.length < start ? start : start + new ByteReader(block).u32());
}
