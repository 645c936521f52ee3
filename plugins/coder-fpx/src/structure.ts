// The names and numbers of a FlashPix image object (FlashPix 1.0, sections 3 and 4).
import { ByteWriter } from "@pixelwright/core";

export const NAME = {
  store: "Data Object Store 000001",
  contents: "\x05Image Contents",
  header: "Subimage 0000 Header",
  data: "Subimage 0000 Data",
} as const;

export const resolutionName = (level: number): string => `Resolution ${String(level).padStart(4, "0")}`;

/** Properties of the image's contents. */
export const CONTENTS = {
  levelCount: 0x01000000,
  width: 0x01000002,
  height: 0x01000003,
  displayHeight: 0x01000004,
  displayWidth: 0x01000005,
  displayUnit: 0x01000006,
} as const;

/** Properties of each resolution, which are numbered from the smallest. */
export const LEVEL = { width: 0, height: 1, color: 2, numberFormat: 3, decimation: 4 } as const;
export const levelProperty = (level: number, field: number): number => 0x02000000 | (level << 16) | field;
export const jpegTablesProperty = (index: number): number => 0x03000001 | (index << 16);

/** A channel is named by its colour space, in the high half of a word, and its place in that space. */
export const SPACE = { colorless: 0, monochrome: 1, photoYcc: 2, rgb: 3 } as const;
export const OPACITY_CHANNEL = 0x7ffe;
export const UNCALIBRATED_FLAG = 0x8000;

export const TILE_SIDE = 64;
export const COMPRESSION = { none: 0, oneColor: 1, jpeg: 2 } as const;
export const SUBIMAGE_HEADER_BYTES = 36;
export const TILE_ENTRY_BYTES = 16;

/** Inches, metres, centimetres and millimetres. */
export const INCHES_IN_UNIT = [1, 100 / 2.54, 1 / 2.54, 0.1 / 2.54];

/** FlashPix's class identifiers differ only in their first word. */
export function classId(first: number): Uint8Array {
  return new ByteWriter("little").u32(first).latin1("\x54\xc1\xce\x11\x85\x53\x00\xaa\x00\xa1\xf9\x5b").toBytes();
}
