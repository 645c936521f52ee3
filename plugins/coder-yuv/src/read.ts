import { type ByteSource, Image, type Point, type Size } from "@pixelwright/core";
import { bandsFromRows, clamp, yCbCrToRgb } from "@pixelwright/pixels";
import { chromaSize } from "./sampling.js";

const CHANNELS = 3;
const HALF = 0.5;

/** The two chroma samples on either side of a pixel's centre, and the share of the second. */
function neighbours(position: number, factor: number, count: number): { first: number; second: number; share: number } {
  const centre = clamp((position + HALF) / factor - HALF, 0, count - 1);
  return { first: Math.floor(centre), second: Math.ceil(centre), share: centre % 1 };
}

const mix = (first: number, second: number, share: number): number => first + (second - first) * share;

/** The picture in three planes of Y, Cb and Cr. Chroma is interpolated. */
export function joinPlanes([luma, ...chromas]: readonly ByteSource[], { width, height }: Size, sampling: Point): Image {
  const shape = { width, height, layout: { model: "rgb", sample: "u8", alpha: false } } as const;
  const chroma = chromaSize(shape, sampling);
  const bands = bandsFromRows(shape, () => {
    const columns = Array.from({ length: width }, (_, x) => neighbours(x, sampling.x, chroma.width));
    const line = new Float32Array(chroma.width);
    return async (row, y) => {
      const lumas = await luma.read(y * width, width);
      for (let x = 0; x < width; x++) row[x * CHANNELS] = lumas[x];
      const rows = neighbours(y, sampling.y, chroma.height);
      for (const [index, plane] of chromas.entries()) {
        const above = await plane.read(rows.first * chroma.width, chroma.width);
        const below = await plane.read(rows.second * chroma.width, chroma.width);
        for (let x = 0; x < line.length; x++) line[x] = mix(above[x], below[x], rows.share);
        for (let x = 0; x < width; x++) {
          const { first, second, share } = columns[x];
          row[x * CHANNELS + 1 + index] = mix(line[first], line[second], share) + HALF;
        }
      }
      yCbCrToRgb(row, row);
    };
  });
  return new Image({ ...shape, bands });
}
