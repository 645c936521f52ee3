import { type Context, type Image, type Layout, SAMPLE_MAX } from "@pixelwright/core";
import { convertLayout, mapBands, PALETTE_ENTRY_LENGTH } from "@pixelwright/pixels";

export const PALETTE_ENTRIES = 256;
export const ALPHA_CHANNEL = 3;

export const isOpaque = (alpha: number): boolean => alpha === SAMPLE_MAX.u8;

/** The alpha of each entry of a palette. */
export function alphasOf(palette: Uint8Array): Uint8Array {
  return palette.filter((_, at) => at % PALETTE_ENTRY_LENGTH === ALPHA_CHANNEL);
}

/** The image with a palette of its own 8-bit colours, unless it has too many. Its bands are read once to find out. */
export async function withExactPalette(original: Image, context: Context): Promise<Image | undefined> {
  const image = convertLayout(original, { model: "rgb", sample: "u8", alpha: true });
  const indexes = new Map<number, number>();
  for await (const band of image.bands()) {
    forEachColor(band as Uint8Array, (color) => {
      if (!indexes.has(color)) indexes.set(color, indexes.size);
    });
    if (indexes.size > PALETTE_ENTRIES) return undefined;
    await context.pause();
  }
  const palette = new Uint8Array(Int32Array.from(indexes.keys()).buffer);
  const layout: Layout = { model: "palette", sample: "u8", alpha: !alphasOf(palette).every(isOpaque) };
  const bands = mapBands(image, { ...image, layout }, (source, target) =>
    forEachColor(source as Uint8Array, (color, pixel) => {
      target[pixel] = indexes.get(color) ?? 0;
    }),
  );
  return image.rearrange({ layout, palette, bands });
}

/** A colour is its four bytes taken as one number. */
function forEachColor(rgba: Uint8Array, visit: (color: number, pixel: number) => void): void {
  new Int32Array(rgba.slice().buffer).forEach(visit);
}
