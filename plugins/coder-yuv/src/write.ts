import type { ByteSink, Context, Image, Point } from "@pixelwright/core";
import { conform, rgbToYCbCr, rowsOf } from "@pixelwright/pixels";
import { chromaSize } from "./sampling.js";

const CHANNELS = 3;

/** Writes Y, Cb and Cr, each to its sink. Luma streams, while the smaller chroma planes gather in memory. */
export async function writePlanes(
  original: Image,
  [lumaSink, ...chromaSinks]: readonly ByteSink[],
  sampling: Point,
  context: Context,
): Promise<void> {
  const image = await conform(original, { models: ["rgb"], samples: ["u8"], alpha: false }, context);
  const { width, height } = image;
  const chroma = chromaSize(image, sampling);
  context.limits.check("memory", chromaSinks.length * chroma.width * chroma.height);
  const planes = chromaSinks.map(() => ({
    means: new Uint8Array(chroma.width * chroma.height),
    sums: new Uint16Array(chroma.width),
  }));
  const converted = new Uint8Array(image.rowLength);
  const lumas = new Uint8Array(width);
  let y = 0;
  for await (const row of rowsOf(image)) {
    rgbToYCbCr(row, converted);
    for (let x = 0; x < width; x++) lumas[x] = converted[x * CHANNELS];
    await lumaSink.write(lumas);
    const rowsSummed = (y % sampling.y) + 1;
    for (const [index, { means, sums }] of planes.entries()) {
      for (let x = 0; x < width; x++) sums[Math.floor(x / sampling.x)] += converted[x * CHANNELS + 1 + index];
      if (rowsSummed < sampling.y && y < height - 1) continue;
      const start = Math.floor(y / sampling.y) * chroma.width;
      for (let x = 0; x < chroma.width; x++) {
        means[start + x] = Math.round(sums[x] / (rowsSummed * Math.min(sampling.x, width - x * sampling.x)));
      }
      sums.fill(0);
    }
    y++;
  }
  for (const [index, sink] of chromaSinks.entries()) await sink.write(planes[index].means);
}
