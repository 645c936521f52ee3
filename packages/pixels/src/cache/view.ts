import { allocateSamples, type Color, type Rectangle, type Samples } from "@pixelwright/core";
import { pixelToColor } from "../color/color.js";
import type { PixelCache } from "./cache.js";
import type { VirtualPixels } from "./virtual-pixels.js";

/** A region's samples in an array of the caller's own. The cache sees no change until `commit`. */
export interface CacheEdit {
  readonly region: Rectangle;
  readonly samples: Samples;
  commit(): void;
}

/** A way into a cache with virtual pixels of its own. Each result is a new array, so views never disturb each other. */
export class CacheView {
  readonly cache: PixelCache;
  readonly outside: VirtualPixels;

  constructor(cache: PixelCache, outside: VirtualPixels) {
    this.cache = cache;
    this.outside = outside;
  }

  /** The region may reach outside the image. For a palette image the samples are its indexes. */
  read(region: Rectangle): Samples {
    return this.cache.read(region, this.outside);
  }

  pixel(x: number, y: number): Samples {
    return this.read({ x, y, width: 1, height: 1 });
  }

  /** One pixel's colour, whatever the layout. */
  color(x: number, y: number): Color {
    return pixelToColor(this.pixel(x, y), this.cache);
  }

  /** Starts from the region's present samples. */
  edit(region: Rectangle): CacheEdit {
    return this.#editOf(region, this.read(region));
  }

  /** Starts from zeros, which saves reading a region that is to be replaced. */
  overwrite(region: Rectangle): CacheEdit {
    const { layout, channels } = this.cache;
    return this.#editOf(region, allocateSamples(layout.sample, region.width * region.height * channels));
  }

  #editOf(region: Rectangle, samples: Samples): CacheEdit {
    return { region, samples, commit: () => this.cache.write(region, samples) };
  }
}
