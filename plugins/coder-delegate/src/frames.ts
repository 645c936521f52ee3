// Ghostscript and FFmpeg both send their pictures as a stream of binary PPM files.
import { ChunkReader, type Chunks } from "@pixelwright/compress";
import { type Context, corrupt, Image, type Layout, type Size } from "@pixelwright/core";
import { bandsFromRows, cacheImage } from "@pixelwright/pixels";

const LAYOUT: Layout = { model: "rgb", sample: "u8", alpha: false };
const HEADER = /^P6\n(?:#.*\n)*(\d+) (\d+)\n255\n$/;
const LONGEST_HEADER = 256;

async function readSize(reader: ChunkReader): Promise<Size> {
  let text = "";
  while (text.length < LONGEST_HEADER) {
    text += String.fromCharCode(...(await reader.take(1)));
    const match = HEADER.exec(text);
    if (match) return { width: Number(match[1]), height: Number(match[2]) };
  }
  throw corrupt("expected a picture from the external program, found other output");
}

/** Takes each frame only when it is asked for, so the program is stopped after the last one that is wanted. */
export async function* framesOf(output: Chunks, context: Context): AsyncGenerator<Image> {
  const reader = new ChunkReader(output);
  try {
    while (!(await reader.ended())) {
      const shape = { ...(await readSize(reader)), layout: LAYOUT };
      context.limits.checkSize(shape.width, shape.height);
      const arriving = bandsFromRows(shape, () => async (row) => row.set(await reader.take(row.length)));
      const cache = await cacheImage(new Image({ ...shape, bands: arriving }), context);
      yield new Image({ ...shape, bands: () => cache.bands() });
    }
  } finally {
    await reader.close();
  }
}
