// Filter method 64, "intrapixel differencing" or LOCO: red and blue are stored as their differences from green.
import type { Image } from "@pixelwright/core";
import { mapBands } from "@pixelwright/pixels";
import type { Chunk } from "./chunks.js";

export const FILTER_METHOD = { usual: 0, intrapixel: 64 };

const FILTER_METHOD_AT = 11;

export const filterMethodOf = ([header]: readonly Chunk[]): number => header.data[FILTER_METHOD_AT];

export function withFilterMethod([header, ...rest]: readonly Chunk[], method: number): Chunk[] {
  return [{ ...header, data: header.data.map((byte, at) => (at === FILTER_METHOD_AT ? method : byte)) }, ...rest];
}

/** Adds green to red and blue, or with -1 subtracts it. The samples wrap around. */
export function addGreen(image: Image, sign: 1 | -1): Image {
  const bands = mapBands(image, image, (source, target) => {
    target.set(source);
    for (let green = 1; green < source.length; green += image.channels) {
      target[green - 1] += sign * source[green];
      target[green + 1] += sign * source[green];
    }
  });
  return image.rearrange({ bands });
}
