// What the records of both versions have in common.
import { ByteReader, ByteWriter } from "@pixelwright/core";
import type { Bitmap } from "./bitmap.js";

export interface Graphic {
  readonly bitmaps: readonly Bitmap[];
  /** How many shapes and texts were passed over. */
  readonly undrawn: number;
}

export const SIGNATURE = "\xffWPC";
export const GRAPHIC_TYPE = 0x16;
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

/** A record of version 1. */
export function withRecordHeader(type: number, body: ByteWriter): Uint8Array {
  const { length } = body;
  const record = new ByteWriter("little").u8(type).u8(Math.min(length, WIDER));
  if (length >= WIDEST_FLAG) record.u16(WIDEST_FLAG + Math.floor(length / WORD_VALUES));
  if (length >= WIDER) record.u16(length % WORD_VALUES);
  return record.bytes(body.toBytes()).toBytes();
}
