// The opcodes, and how to pass over those that are not acted on (Imaging With QuickDraw, table A-2).
import type { ByteReader } from "@pixelwright/core";

export const OPCODE = {
  clip: 0x01,
  origin: 0x0c,
  version: 0x11,
  backgroundPixelPattern: 0x12,
  penPixelPattern: 0x13,
  fillPixelPattern: 0x14,
  bitsRect: 0x90,
  bitsRegion: 0x91,
  packBitsRect: 0x98,
  packBitsRegion: 0x99,
  directBitsRect: 0x9a,
  directBitsRegion: 0x9b,
  longComment: 0xa1,
  end: 0xff,
  header: 0x0c00,
  compressedQuickTime: 0x8200,
  uncompressedQuickTime: 0x8201,
} as const;

export const PREAMBLE_BYTES = 512;
/** The header's version when it states a resolution. */
export const EXTENDED_HEADER = -2;
/** The comment that carries a ColorSync profile, and what each of its pieces starts with. */
export const PROFILE_COMMENT = { kind: 224, first: 0, more: 1, end: 2 } as const;

/** A number of bytes, or a way to pass over data that states its own length. */
type Length = number | ((reader: ByteReader) => void);

const WORD_BYTES = 2;
const afterWord: Length = (reader) => reader.skip(reader.u16());
const afterLong: Length = (reader) => reader.skip(reader.u32());
const sizeIncluded: Length = (reader) => reader.skip(reader.u16() - WORD_BYTES);
const textAfter =
  (offset: number): Length =>
  (reader) =>
    reader.skip(reader.skip(offset).u8());

/** The data of the opcodes below 0x24, which set the pen, the font and colours, and draw lines. */
const FIRST_LENGTHS: readonly Length[] = [
  0, 0, 8, 2, 1, 2, 4, 4, 2, 8, 8, 4, 4, 2, 4, 4, 8, 1, 0, 0, 0, 2, 2, 0, 0, 0, 6, 6, 0, 6, 0, 6, 8, 4, 6, 2,
];

/** The data of later opcodes, by the last opcode of each range. */
const RANGES: readonly (readonly [last: number, length: Length])[] = [
  [0x27, afterWord],
  [0x28, textAfter(4)],
  [0x2a, textAfter(1)],
  [0x2b, textAfter(2)],
  [0x2f, afterWord],
  [0x37, 8], // Rectangles. The range after each kind of shape draws the last such shape again.
  [0x3f, 0],
  [0x47, 8], // Rounded rectangles
  [0x4f, 0],
  [0x57, 8], // Ovals
  [0x5f, 0],
  [0x67, 12], // Arcs
  [0x6f, 4],
  [0x77, sizeIncluded], // Polygons
  [0x7f, 0],
  [0x87, sizeIncluded], // Regions
  [0x8f, 0],
  [0x9f, afterWord],
  [0xa0, 2], // A short comment
  [0xaf, afterWord],
  [0xcf, 0],
  [0xfe, afterLong],
];

const LAST_COUNTED_IN_WORDS = 0x7fff;
const LAST_WITHOUT_DATA = 0x80ff;
const DRAWING_RANGES = [
  [0x20, 0x23],
  [0x28, 0x2b],
  [0x30, 0x8f],
];

export function skipData(reader: ByteReader, opcode: number): void {
  const length = FIRST_LENGTHS[opcode] ?? RANGES.find(([last]) => opcode <= last)?.[1] ?? reservedLength(opcode);
  if (typeof length === "number") reader.skip(length);
  else length(reader);
}

function reservedLength(opcode: number): Length {
  const highByte = opcode >> 8;
  if (opcode <= LAST_COUNTED_IN_WORDS) return highByte * WORD_BYTES;
  return opcode <= LAST_WITHOUT_DATA ? 0 : afterLong;
}

/** Whether the opcode draws a line, a shape or text. */
export const draws = (opcode: number): boolean =>
  DRAWING_RANGES.some(([first, last]) => opcode >= first && opcode <= last);
