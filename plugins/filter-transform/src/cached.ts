import type { BandSource, Context, Image, Samples } from "@pixelwright/core";
import { cacheImage, type PixelCache } from "@pixelwright/pixels";

/** Bands made from a cache of the image, which lasts for one pass. */
export function bandsFromCache(
  image: Image,
  context: Context,
  make: (cache: PixelCache) => Iterable<Samples> | AsyncIterable<Samples>,
): BandSource {
  return async function* () {
    const cache = await cacheImage(image, context);
    try {
      yield* make(cache);
    } finally {
      cache.release();
    }
  };
}
