import type { Image, Samples } from "@pixelwright/core";
import { mapBands } from "../rows.js";
import { convertLayout } from "./convert.js";
import { indexedShape } from "./palette.js";

/** The image with a palette of its own 8-bit colours, if it has no more than `limit`. */
export async function withExactPalette(image: Image, limit: number): Promise<Image | undefined> {
  const rgba = convertLayout(image, { model: "rgb", sample: "u8", alpha: true });
  const indexes = new Map<number, number>();
  for await (const band of rgba.bands()) {
    for (const color of wholePixels(band)) if (!indexes.has(color)) indexes.set(color, indexes.size);
    if (indexes.size > limit) return undefined;
  }
  const palette = new Uint8Array(Int32Array.from(indexes.keys()).buffer);
  const { layout } = indexedShape(rgba, palette);
  const bands = mapBands(rgba, { ...rgba, layout }, (band, target) => {
    const colors = wholePixels(band);
    for (let at = 0; at < colors.length; at++) target[at] = indexes.get(colors[at]) ?? 0;
  });
  return rgba.rearrange({ layout, palette, bands });
}

/** Each 8-bit RGBA pixel as one number. The copy is aligned, which a band need not be. */
const wholePixels = (band: Samples): Int32Array => new Int32Array(new Uint8Array(band).buffer);
