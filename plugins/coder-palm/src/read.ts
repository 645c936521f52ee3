import {
  ByteReader,
  type ByteSource,
  type Context,
  Image,
  type ImageShape,
  PixelwrightError,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Samples,
} from "@pixelwright/core";
import { bandsOfStoredRows, indexedShape, PALETTE_ENTRY_LENGTH, rowUnpacker } from "@pixelwright/pixels";
import { decodeRows } from "./compression.js";
import { DIRECT_BITS, type Header, MASKS_565, parseHeader } from "./header.js";
import { defaultPalette } from "./system-palette.js";

const ALPHA = PALETTE_ENTRY_LENGTH - 1;
/** A bitmap may be padded to a whole number of 32-bit words. */
const MOST_PADDING = 3;

interface Rows {
  readonly shape: ImageShape;
  unpack(stored: Uint8Array, row: Samples): void;
}

/** Reads the first bitmap of a family. The others are the same picture for other screens. */
export async function readBitmap(source: ByteSource, context: Context): Promise<Image> {
  context.limits.check("memory", source.size);
  const reader = new ByteReader(await source.all());
  const header = parseHeader(reader);
  const { width, height, rowBytes, bits, compression, lengthBytes } = header;
  context.limits.checkSize(width, height);
  if (!compression) source.expect(reader.position, rowBytes * height);
  const data = reader.bytes(reader.remaining);
  const rows = compression && startsWithLength(data, header, lengthBytes) ? data.subarray(lengthBytes) : data;
  const { shape, unpack } = bits === DIRECT_BITS ? directRows(header) : indexedRows(header);
  return new Image({
    ...shape,
    bands: bandsOfStoredRows(() => decodeRows(new ByteReader(rows), header), shape, rowBytes, unpack),
  });
}

/** Old releases of both Magicks left the length out. It shows in that the rows, read from the very start, fill the file. */
function startsWithLength(data: Uint8Array, header: Header, lengthBytes: number): boolean {
  const isAtEnd = (length: number): boolean => length <= data.length && data.length - length <= MOST_PADDING;
  if (lengthBytes > Uint16Array.BYTES_PER_ELEMENT || isAtEnd(new ByteReader(data).u16())) return true;
  const reader = new ByteReader(data);
  try {
    for (const _row of decodeRows(reader, header));
  } catch (error) {
    if (error instanceof PixelwrightError) return true;
    throw error;
  }
  return reader.remaining > 0;
}

function indexedRows(header: Header): Rows {
  const { width, height, bits, transparent } = header;
  const isPlainGray = bits < SAMPLE_BITS.u8 && !header.palette && transparent === undefined;
  const palette = (header.palette ?? defaultPalette(bits)).slice(0, 2 ** bits * PALETTE_ENTRY_LENGTH);
  if (transparent !== undefined) palette[transparent * PALETTE_ENTRY_LENGTH + ALPHA] = 0;
  const shape: ImageShape = isPlainGray
    ? { width, height, layout: { model: "gray", sample: "u8", alpha: false } }
    : indexedShape(header, palette);
  const unpack = rowUnpacker(shape, { bits, inverted: isPlainGray });
  return { shape, unpack: (stored, row) => unpack(row, [stored]) };
}

function directRows({ width, height, transparent }: Header): Rows {
  const alpha = transparent !== undefined;
  const shape = { width, height, layout: { model: "rgb", sample: "u8", alpha } } as const;
  const unpackColors = rowUnpacker(shape, { bits: DIRECT_BITS, masks: alpha ? [...MASKS_565, 0] : MASKS_565 });
  const unpack = (stored: Uint8Array, row: Samples): void => {
    unpackColors(row, [stored]);
    if (!alpha) return;
    const pixels = new ByteReader(stored);
    for (let at = ALPHA; at < row.length; at += PALETTE_ENTRY_LENGTH) {
      row[at] = pixels.u16() === transparent ? 0 : SAMPLE_MAX.u8;
    }
  };
  return { shape, unpack };
}
