import type { Context, Image, Size } from "@pixelwright/core";
import { cacheImage } from "../cache/create.js";
import { bandHeight } from "../rows.js";

/** The image repeated from the top left corner until it fills `size`. */
export function repeatImage(image: Image, { width, height }: Size, context: Context): Image {
  const step = bandHeight({ width, height, layout: image.layout });
  return image.rearrange({
    width,
    height,
    async *bands() {
      const cache = await cacheImage(image, context);
      try {
        for (let y = 0; y < height; y += step) {
          yield cache.read({ x: 0, y, width, height: Math.min(step, height - y) }, "Tile");
        }
      } finally {
        cache.release();
      }
    },
  });
}
