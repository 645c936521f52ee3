// The opcodes, and how to pass over those that are not acted on (Imaging With QuickDraw, table A-2).
import type { ByteReader } from "@pixelwright/core";

export const OPCODE = {
  clip: 0x01,
  backgroundPattern: 0x02,
  textFont: 0x03,
  textStyle: 0x04,
  textMode: 0x05,
  penSize: 0x07,
  penMode: 0x08,
  penPattern: 0x09,
  fillPattern: 0x0a,
  ovalSize: 0x0b,
  origin: 0x0c,
  textSize: 0x0d,
  oldForeground: 0x0e,
  oldBackground: 0x0f,
  textRatio: 0x10,
  version: 0x11,
  backgroundPixelPattern: 0x12,
  penPixelPattern: 0x13,
  fillPixelPattern: 0x14,
  foreground: 0x1a,
  background: 0x1b,
  highlightMode: 0x1c,
  highlightColor: 0x1d,
  usualHighlight: 0x1e,
  operandColor: 0x1f,
  line: 0x20,
  lineFrom: 0x21,
  shortLine: 0x22,
  shortLineFrom: 0x23,
  text: 0x28,
  textAcross: 0x29,
  textDown: 0x2a,
  textAcrossAndDown: 0x2b,
  fontName: 0x2c,
  rectangles: 0x30,
  roundedRectangles: 0x40,
  ovals: 0x50,
  arcs: 0x60,
  polygons: 0x70,
  regions: 0x80,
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

/** The data of the opcodes below 0x24, which set the pen, the font and colours, and draw lines. */
const FIRST_LENGTHS: readonly Length[] = [
  0, 0, 8, 2, 1, 2, 4, 4, 2, 8, 8, 4, 4, 2, 4, 4, 8, 1, 0, 0, 0, 2, 2, 0, 0, 0, 6, 6, 0, 6, 0, 6, 8, 4, 6, 2,
];

/** The data of later opcodes, by the last opcode of each range. */
const RANGES: readonly (readonly [last: number, length: Length])[] = [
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
