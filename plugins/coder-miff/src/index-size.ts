// GraphicsMagick gives an index, and the alpha beside it, one byte for up to 256 colours and two for more, at any
// depth. ImageMagick gives them two at depth 16. Nothing in a header tells the two apart, so the data has to.
import {
  type ByteSource,
  type Context,
  decodeLatin1,
  PixelwrightError,
  SAMPLE_BITS,
  SAMPLE_MAX,
} from "@pixelwright/core";
import { decompressed, endOfPixels, type Storage } from "./compression.js";

const LOOK_AHEAD_BYTES = 256;

/** A frame's pixels. `storage` is how they lie if each sample takes one byte. */
export interface IndexedPixels {
  readonly source: ByteSource;
  readonly start: number;
  readonly storage: Storage;
}

export async function indexBits(
  colors: number,
  colorBits: number,
  pixels: IndexedPixels,
  context: Context,
): Promise<number> {
  if (colors > SAMPLE_MAX.u8 + 1) return SAMPLE_BITS.u16;
  if (colorBits === SAMPLE_BITS.u8) return colorBits;
  const isNarrow = pixels.storage.compression.endsWith("Zip")
    ? await inflatesToBytes(pixels, context)
    : await endsAfterBytes(pixels);
  return isNarrow ? SAMPLE_BITS.u8 : colorBits;
}

async function inflatesToBytes({ source, start, storage }: IndexedPixels, context: Context): Promise<boolean> {
  let left = storage.width * storage.height * storage.pixelBytes;
  for await (const chunk of decompressed(source, start, { ...storage, pixelBytes: 2 * storage.pixelBytes }, context)) {
    left -= chunk.length;
    if (left < 0) break;
  }
  return left === 0;
}

async function endsAfterBytes({ source, start, storage }: IndexedPixels): Promise<boolean> {
  try {
    const end = await endOfPixels(source, start, storage);
    return end >= source.size || /^\s*(\{|id=)/i.test(decodeLatin1(await source.peek(end, LOOK_AHEAD_BYTES)));
  } catch (error) {
    if (error instanceof PixelwrightError && error.code === "truncated") return false;
    throw error;
  }
}
