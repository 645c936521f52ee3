import type { Context, Image } from "@pixelwright/core";
import { cacheImage } from "@pixelwright/pixels";
import * as keys from "../settings.js";

export interface Level {
  readonly image: Image;
  readonly isReduced: boolean;
  readonly isSmallest: boolean;
}

/** The image, and then its halves down to the least size. Each level is computed once, and kept until the next is. */
export async function* pyramidOf(image: Image, context: Context): AsyncGenerator<Level> {
  const least = context.setting(keys.minimumGeometry);
  const leastWidth = Math.max(1, least.width ?? least.height ?? 1);
  const leastHeight = Math.max(1, least.height ?? leastWidth);
  let level = image;
  let release = (): void => {};
  while (level.width / 2 >= leastWidth && level.height / 2 >= leastHeight) {
    const cache = await cacheImage(level, context);
    release();
    release = () => cache.release();
    const kept = level.rearrange({ bands: cache.bands });
    yield { image: kept, isReduced: level !== image, isSmallest: false };
    const geometry = `${Math.floor(level.width / 2)}x${Math.floor(level.height / 2)}!`;
    const [half] = await context.operate("resize", kept, { geometry });
    const { resolution } = kept.metadata;
    level = half.withMetadata({
      resolution: resolution && { ...resolution, x: resolution.x / 2, y: resolution.y / 2 },
      // Only the colour profile says anything that the first level has not.
      profiles: new Map([...half.metadata.profiles].filter(([name]) => name === "icc")),
    });
  }
  yield { image: level, isReduced: level !== image, isSmallest: true };
  release();
}
