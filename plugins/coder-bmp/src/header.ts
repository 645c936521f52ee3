// BITMAPCOREHEADER, BITMAPINFOHEADER and its successors, and OS/2's BITMAPINFOHEADER2.
import { ByteReader, type ByteSource, corrupt, type Metadata, unsupported } from "@pixelwright/core";
import {
  BITS,
  CENTIMETERS_IN_METER,
  COLOR_SPACE,
  HEADER_BYTES,
  INTENTS,
  type Method,
  OS2_METHODS,
  WINDOWS_METHODS,
} from "./format.js";

export interface Header {
  readonly width: number;
  readonly height: number;
  readonly bottomUp: boolean;
  readonly bits: number;
  readonly method: Method;
  /** Entries in the colour table, where 0 means as many as the bits can index. */
  readonly colors: number;
  readonly entryOrder: string;
  /** Red, green, blue and alpha, for the methods that have them. */
  readonly masks?: readonly number[];
  readonly metadata: Partial<Metadata>;
  /** Where the colour table starts. */
  readonly end: number;
}

const FIELD_BYTES = 4;
const WINDOWS_LENGTHS: readonly number[] = [HEADER_BYTES.info, HEADER_BYTES.rgbMasks, HEADER_BYTES.rgbaMasks];
const MASKS_END: Partial<Record<Method, number>> = {
  BITFIELDS: HEADER_BYTES.rgbMasks,
  ALPHABITFIELDS: HEADER_BYTES.rgbaMasks,
};
const LONGEST_HEADER_BYTES = 1024;
const INTENT_AT = HEADER_BYTES.v4;

export async function readHeader(source: ByteSource, offset: number): Promise<Header> {
  const length = new ByteReader(await source.read(offset, FIELD_BYTES), "little").u32();
  if (length === HEADER_BYTES.core) return coreHeader(await fieldsOf(source, offset, length), offset + length);
  if (length < HEADER_BYTES.os2Shortest || length > LONGEST_HEADER_BYTES) {
    throw corrupt(`expected a header of 12, 40, 108 or 124 bytes, found ${length}`);
  }
  const fields = await fieldsOf(source, offset, length);
  const [width, signedHeight, , bits, code] = [fields.i32(), fields.i32(), fields.u16(), fields.u16(), fields.u32()];
  const [x, y, colors] = [fields.skip(FIELD_BYTES).i32(), fields.i32(), fields.u32()];
  const method = methodOf(code, bits, length);
  // The first versions keep their masks just after the header, where later ones have them inside it.
  const fullLength = Math.max(length, MASKS_END[method] ?? 0);
  const extension = (await fieldsOf(source, offset, fullLength)).seek(HEADER_BYTES.info);
  const masks = [extension.u32(), extension.u32(), extension.u32(), extension.u32()];
  const resolution = { x: x / CENTIMETERS_IN_METER, y: y / CENTIMETERS_IN_METER, unit: "centimeter" } as const;
  const color = length >= HEADER_BYTES.v4 ? await colorSpaceOf(extension, source, offset) : {};
  return {
    width,
    height: Math.abs(signedHeight),
    bottomUp: signedHeight > 0,
    bits,
    method,
    colors,
    entryOrder: "bgrx",
    masks: MASKS_END[method] ? masks : undefined,
    metadata: {
      ...color,
      resolution: x > 0 && y > 0 ? resolution : undefined,
      compression: method.startsWith("RLE") ? "RLE" : "None",
    },
    end: offset + fullLength,
  };
}

/** The fields after the length. Those that this version lacks read as zero. */
async function fieldsOf(source: ByteSource, offset: number, length: number): Promise<ByteReader> {
  const bytes = new Uint8Array(Math.max(length, HEADER_BYTES.v5));
  bytes.set(await source.read(offset, length));
  return new ByteReader(bytes, "little").skip(FIELD_BYTES);
}

function coreHeader(fields: ByteReader, end: number): Header {
  const [width, height, , bits] = [fields.u16(), fields.u16(), fields.u16(), fields.u16()];
  return { width, height, bottomUp: true, bits, method: "RGB", colors: 0, entryOrder: "bgr", metadata: {}, end };
}

function methodOf(code: number, bits: number, length: number): Method {
  // OS/2's header can be as long as Windows', and then only a depth that Windows would not use reveals it.
  const hasOs2Method =
    (OS2_METHODS[code] === "RLE24" && bits === BITS.rgb) || (OS2_METHODS[code] === "Huffman 1D" && bits === BITS.mono);
  const isOs2 = hasOs2Method || (length <= HEADER_BYTES.os2 && !WINDOWS_LENGTHS.includes(length));
  const method: Method | undefined = (isOs2 ? OS2_METHODS : WINDOWS_METHODS)[code];
  if (!method) throw unsupported(`cannot read a bitmap with compression method ${code}`);
  return method;
}

async function colorSpaceOf(fields: ByteReader, source: ByteSource, offset: number): Promise<Partial<Metadata>> {
  const type = fields.latin1(FIELD_BYTES);
  const [intentBit, profileOffset, profileLength] = [fields.seek(INTENT_AT).u32(), fields.u32(), fields.u32()];
  const intent = INTENTS[Math.log2(intentBit)];
  if (type !== COLOR_SPACE.embedded || profileLength === 0) return { intent };
  return { intent, profiles: new Map([["icc", await source.read(offset + profileOffset, profileLength)]]) };
}
