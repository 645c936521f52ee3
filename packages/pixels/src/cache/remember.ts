import { type Context, Image } from "@pixelwright/core";
import type { PixelCache } from "./cache.js";
import { cacheImage } from "./create.js";

/** The same image, computed once however many passes read it. Nothing happens until the first of them. */
export function remember(image: Image, context: Context): Image {
  let caching: Promise<PixelCache> | undefined;
  return new Image({
    ...image,
    async *bands() {
      caching ??= cacheImage(image, context);
      yield* (await caching).bands();
    },
  });
}
