import type { Image } from "@pixelwright/core";
import type { Times } from "../stopwatch.js";
import { classOf, colormapSize, formatElapsed, formatRectangle, formatSize, formatUserTime, pageOf } from "./facts.js";

export interface LineOptions {
  readonly times: Times;
  /** Whether the pixels were read in that time, which makes a rate worth giving. */
  readonly decoded?: boolean;
  /** Where the image went. */
  readonly output?: string;
}

/** GraphicsMagick's one line for each image, such as `a.png PNG 64x48+0+0 DirectClass 8-bit 5.1Ki 0.000u 0m:0.000150s`. */
export function describeInLines(images: readonly Image[], { times, decoded, output }: LineOptions): string {
  const pixels = images.reduce((sum, { width, height }) => sum + width * height, 0);
  const lines = images.map((image) => {
    const { width, height, depth } = image;
    const { origin, scene = 0 } = image.metadata;
    const resized = origin && (origin.width !== width || origin.height !== height);
    const colors = colormapSize(image);
    const name = `${origin?.name ?? ""}${output === undefined ? "" : `=>${output}`}`;
    const fields = [
      images.length > 1 || scene > 0 ? `${name}[${scene}]` : name,
      origin?.format,
      (resized ? `${origin.width}x${origin.height}=>` : "") + formatRectangle({ ...pageOf(image), width, height }),
      classOf(image),
      colors && `${colors}c`,
      `${depth}-bit`,
      !image.metadata.changed && origin?.bytes && formatSize(origin.bytes),
      formatUserTime(times),
      formatElapsed(times),
      decoded && `(${formatSize(pixels / times.elapsed)} pixels/s)`,
    ];
    return `${fields.filter(Boolean).join(" ")}\n`;
  });
  return lines.join("");
}

/** Decodes the images and keeps nothing, which brings out any damage in them. */
export async function readThrough(images: readonly Image[]): Promise<void> {
  for (const image of images) {
    for await (const _band of image.bands());
  }
}
