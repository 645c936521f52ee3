// What the records of both versions have in common.
import { ByteReader } from "@pixelwright/core";
import type { Bitmap } from "./bitmap.js";

export interface Graphic {
  readonly bitmaps: readonly Bitmap[];
  /** How many shapes and texts were passed over. */
  readonly undrawn: number;
}

const WIDER = 0xff;
const WIDEST_FLAG = 0x8000;
const WORD_VALUES = 0x10000;

/** A number of one, three or five bytes. */
export function readCount(reader: ByteReader): number {
  const byte = reader.u8();
  if (byte !== WIDER) return byte;
  const word = reader.u16();
  return word & WIDEST_FLAG ? (word - WIDEST_FLAG) * WORD_VALUES + reader.u16() : word;
}

export function readBody(reader: ByteReader): ByteReader {
  return new ByteReader(reader.bytes(readCount(reader)), "little");
}
