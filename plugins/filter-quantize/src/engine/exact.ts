import { type Image, type Palette, SAMPLE_MAX, type Samples } from "@pixelwright/core";
import { convertLayout, directLayout, indexedShape, mapBands } from "@pixelwright/pixels";
import { ALPHA, CHANNELS } from "./points.js";

/**
 * The images with one palette of their own colours, if they have no more than `limit` between them. Unlike a writer's
 * `withExactPalette`, it keeps 16 bits, and gives all invisible colours one entry.
 */
export async function withOwnColors(
  images: readonly Image[],
  limit: number,
  binaryAlpha: boolean,
): Promise<Image[] | undefined> {
  const sample = images.every((image) => directLayout(image).sample === "u8") ? "u8" : "u16";
  const opaque = SAMPLE_MAX[sample];
  const sources = images.map((image) => convertLayout(image, { model: "rgb", sample, alpha: true }));
  const indexes = new Map<number | string, number>();
  const entries: number[] = [];
  const indexOf = (band: Samples, at: number): number => {
    const alpha = binaryAlpha ? Math.round(band[at + ALPHA] / opaque) * opaque : band[at + ALPHA];
    const color = (band[at] * (opaque + 1) + band[at + 1]) * (opaque + 1) + band[at + 2];
    // All invisible colours are one, and four 16-bit channels do not fit in a number.
    let key: number | string = color;
    if (alpha !== opaque) key = alpha === 0 ? -1 : `${color} ${alpha}`;
    const known = indexes.get(key);
    if (known !== undefined) return known;
    entries.push(band[at], band[at + 1], band[at + 2], alpha);
    return indexes.set(key, indexes.size).size - 1;
  };

  for (const source of sources) {
    for await (const band of source.bands()) {
      for (let at = 0; at < band.length; at += CHANNELS) if (indexOf(band, at) >= limit) return undefined;
    }
  }
  const palette: Palette = sample === "u8" ? Uint8Array.from(entries) : Uint16Array.from(entries);
  const { layout } = indexedShape(images[0], palette);
  return sources.map((source) => {
    const bands = mapBands(source, { ...source, layout }, (band, target) => {
      for (let pixel = 0; pixel < target.length; pixel++) target[pixel] = indexOf(band, pixel * CHANNELS);
    });
    return source.rearrange({ layout, palette, bands });
  });
}
