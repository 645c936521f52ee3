// Dr. Halo keeps an image's colours in a .pal file beside it.
import {
  ByteReader,
  type ByteSource,
  type Context,
  corrupt,
  hasSignature,
  type Palette,
  SAMPLE_MAX,
} from "@pixelwright/core";
import { openCompanion, unpackPalette } from "@pixelwright/pixels";

const SIGNATURE = "AH";
const OFFSETS = { highestIndex: 12, colors: 40 };
/** An entry that would cross into the next block starts there instead. */
const BLOCK_BYTES = 512;
const ENTRY_BYTES = 6;
const LONGEST_FILE = 2048;

export async function readPalette(image: ByteSource, context: Context): Promise<Palette | undefined> {
  const file = await openCompanion(image, "pal", context);
  if (!file) return undefined;
  const reader = new ByteReader(await file.peek(0, LONGEST_FILE), "little");
  if (!hasSignature(reader.data, SIGNATURE)) {
    context.warn(`${file.name} is not a Dr. Halo palette, so ${image.name} is taken as grey`);
    return undefined;
  }
  const highestIndex = reader.seek(OFFSETS.highestIndex).u16();
  if (highestIndex > SAMPLE_MAX.u8) {
    throw corrupt(`expected at most 256 colours in ${file.name}, found ${highestIndex + 1}`);
  }
  const maxima = [reader.u16(), reader.u16(), reader.u16()].map((max) => max || SAMPLE_MAX.u8);
  const table: number[] = [];
  reader.seek(OFFSETS.colors);
  for (let index = 0; index <= highestIndex; index++) {
    const room = BLOCK_BYTES - (reader.position % BLOCK_BYTES);
    if (room < ENTRY_BYTES) reader.skip(room);
    for (const max of maxima) table.push(Math.round(Math.min(1, reader.u16() / max) * SAMPLE_MAX.u8));
  }
  return unpackPalette(Uint8Array.from(table), "rgb");
}
