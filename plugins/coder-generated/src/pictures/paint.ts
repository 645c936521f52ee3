import { Image, SAMPLE_MAX, type Size } from "@pixelwright/core";
import { bandsFromRows, clamp } from "@pixelwright/pixels";
import { mix } from "../noise.js";

/** Red, green and blue, from 0 to 255. */
export type Rgb = readonly [number, number, number];

/** `part` is held between 0 and 1, so a distance from an edge in pixels gives a smooth edge. */
export function blend(from: Rgb, to: Rgb, part: number): Rgb {
  const held = clamp(part, 0, 1);
  return [mix(from[0], to[0], held), mix(from[1], to[1], held), mix(from[2], to[2], held)];
}

/** An image with the colour that `colorAt` gives each pixel. */
export function paint({ width, height }: Size, colorAt: (x: number, y: number) => Rgb): Image {
  const shape = { width, height, layout: { model: "rgb", sample: "u8", alpha: false } } as const;
  const bands = bandsFromRows(shape, () => (row, y) => {
    for (let x = 0, at = 0; x < width; x++) {
      for (const value of colorAt(x, y)) row[at++] = Math.round(clamp(value, 0, SAMPLE_MAX.u8));
    }
  });
  return new Image({ ...shape, bands });
}
