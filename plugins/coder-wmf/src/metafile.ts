// The headers and the framing of records ([MS-WMF] 2.3.2).
import { ByteReader, corrupt, hasSignature, type Rectangle, unsupported } from "@pixelwright/core";
import { readCorners } from "./values.js";

export interface Frame {
  readonly bounds: Rectangle;
  readonly unitsPerInch: number;
}

export interface MetafileRecord {
  readonly type: number;
  readonly data: Uint8Array;
}

export interface Metafile {
  /** Only a "placeable" file states one. */
  readonly frame: Frame | undefined;
  readonly records: readonly MetafileRecord[];
}

export const TWIPS_PER_INCH = 1440;
const PLACEABLE = { signature: "\xd7\xcd\xc6\x9a", boundsOffset: 6, bytes: 22 };
const ENHANCED = { signature: " EMF", offset: 40 };
const HEADER_WORDS = 9;
const RECORD_HEADER_WORDS = 3;
const WORD_BYTES = 2;
const END = 0;

export function readMetafile(bytes: Uint8Array): Metafile {
  if (hasSignature(bytes, ENHANCED.signature, ENHANCED.offset)) {
    throw unsupported("an enhanced metafile (EMF) is not supported");
  }
  const reader = new ByteReader(bytes, "little");
  let frame: Frame | undefined;
  if (hasSignature(bytes, PLACEABLE.signature)) {
    frame = { bounds: readCorners(reader.seek(PLACEABLE.boundsOffset)), unitsPerInch: reader.u16() || TWIPS_PER_INCH };
    reader.seek(PLACEABLE.bytes);
  }
  const headerWords = reader.skip(WORD_BYTES).u16();
  if (headerWords !== HEADER_WORDS) {
    throw corrupt(`expected a metafile header of ${HEADER_WORDS} words, found ${headerWords}`);
  }
  reader.skip((HEADER_WORDS - 2) * WORD_BYTES);
  const records: MetafileRecord[] = [];
  for (;;) {
    const [words, type] = [reader.u32(), reader.u16()];
    if (type === END) return { frame, records };
    records.push({ type, data: reader.bytes((words - RECORD_HEADER_WORDS) * WORD_BYTES) });
  }
}
