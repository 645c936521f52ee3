// A raster's colours are in files beside it: a .pal file for a palette, and a .mez file for levels of grey.
import { type ByteSource, type Context, type Palette, SAMPLE_MAX } from "@pixelwright/core";
import { openCompanion, unpackPalette } from "@pixelwright/pixels";
import type { Kind } from "./header.js";

/** A number, which GraphicsMagick too passes over in favour of the entry's position, and a colour. */
const ENTRY = "xrgb";
const RGB = "rgb";

/** Undefined where the pixels are plain greys. Values that a file has no entry for are black. */
export async function readPalette(
  raster: ByteSource,
  { model, bits }: Kind,
  context: Context,
): Promise<Palette | undefined> {
  const count = 2 ** bits;
  if (count > SAMPLE_MAX.u8 + 1) return undefined;
  const colors = model === "palette" ? await openCompanion(raster, "pal", context) : undefined;
  if (colors) {
    const table = new Uint8Array(count * ENTRY.length);
    // The first byte counts the entries.
    table.set(await colors.peek(1, table.length));
    return unpackPalette(table, ENTRY);
  }
  if (model === "palette") context.warn(`${raster.name}: there is no .pal file beside it, so it is taken as grey`);
  const levels = model === "gray" && count > 2 ? await openCompanion(raster, "mez", context) : undefined;
  if (!levels) return undefined;
  const grays = await levels.peek(0, count);
  return unpackPalette(
    Uint8Array.from({ length: count * RGB.length }, (_, at) => grays[Math.floor(at / RGB.length)] ?? 0),
    RGB,
  );
}
