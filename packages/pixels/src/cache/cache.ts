import {
  allocateSamples,
  type BandSource,
  channelCount,
  Image,
  type ImageShape,
  type Layout,
  type Palette,
  type Rectangle,
  type Samples,
  usage,
} from "@pixelwright/core";
import { fillWithPixel } from "../color/color.js";
import { checkRegion, checkRegionWithin, liesWithin } from "../geometry/region.js";
import { bandHeight, bandsOfSamples } from "../rows.js";
import { copyRows, type Store } from "./store.js";
import { CacheView } from "./view.js";
import { splitIntoRuns, type VirtualPixels } from "./virtual-pixels.js";

/** Pixels that can be read and written in any order: in memory up to the Memory limit, and on disk beyond it. */
export class PixelCache implements ImageShape {
  readonly width: number;
  readonly height: number;
  readonly layout: Layout;
  readonly palette: Palette | undefined;
  readonly channels: number;
  #store: Store | undefined;
  #isFrozen = false;
  readonly #release: () => void;

  constructor({ width, height, layout, palette }: ImageShape, store: Store, release: () => void = () => {}) {
    this.width = width;
    this.height = height;
    this.layout = layout;
    this.palette = palette;
    this.channels = channelCount(layout);
    this.#store = store;
    this.#release = release;
  }

  /** Every sample, uncopied, for a fast path. It is undefined when the cache is on disk. */
  get samples(): Samples | undefined {
    return this.#open.samples;
  }

  /** A copy of a region's samples, row after row. The region may reach outside the image. */
  read(region: Rectangle, outside: VirtualPixels = "Edge", target?: Samples): Samples {
    checkRegion(region);
    const stride = region.width * this.channels;
    const samples = target ?? allocateSamples(this.layout.sample, stride * region.height);
    checkLength(samples, stride * region.height);
    if (liesWithin(region, this)) this.#open.read(region, { samples, start: 0, stride });
    else this.#readAround(region, outside, samples);
    return samples;
  }

  /** Replaces a region that lies within the image. */
  write(region: Rectangle, samples: Samples): void {
    if (this.#isFrozen) throw usage("the cache has become an image, which never changes; cache that image to edit it");
    checkRegionWithin(region, this);
    const stride = region.width * this.channels;
    checkLength(samples, stride * region.height);
    this.#open.write(region, { samples, start: 0, stride });
  }

  view(outside: VirtualPixels = "Edge"): CacheView {
    return new CacheView(this, outside);
  }

  /** The cache's rows as an image's bands. Do not write to it afterwards. */
  readonly bands: BandSource = () => this.#bands();

  /** Ends the editing. The image has the metadata and depth of `original`, and lasts as long as the cache. */
  toImage(original?: Image): Image {
    this.#isFrozen = true;
    const { width, height, layout, palette, bands } = this;
    const parts = { width, height, layout, palette, bands };
    return original ? original.derive(parts) : new Image(parts);
  }

  /** Gives the space back before the job ends. */
  release(): void {
    if (this.#store) this.#release();
    this.#store = undefined;
  }

  get #open(): Store {
    if (!this.#store) throw usage("the pixel cache has been released, or its job has ended");
    return this.#store;
  }

  #readAround(region: Rectangle, outside: VirtualPixels, samples: Samples): void {
    const { channels } = this;
    const stride = region.width * channels;
    const columns = splitIntoRuns(region.x, region.width, this.width, outside);
    for (const rows of splitIntoRuns(region.y, region.height, this.height, outside)) {
      for (const { offset, length, source } of columns) {
        const target = { samples, start: rows.offset * stride + offset * channels, stride };
        if (source >= 0 && rows.source >= 0) {
          this.#open.read({ x: source, y: rows.source, width: length, height: rows.length }, target);
        } else {
          fillWithPixel(samples.subarray(target.start, target.start + length * channels), outside as Samples);
          copyRows({ ...target, stride: 0 }, target, length * channels, rows.length);
        }
      }
    }
  }

  *#bands(): Generator<Samples> {
    const { samples, width } = this;
    // Many of the platform's functions refuse shared memory, so that is never lent.
    if (samples?.buffer instanceof ArrayBuffer) return yield* bandsOfSamples(this, samples);
    const step = bandHeight(this);
    const band = allocateSamples(this.layout.sample, step * width * this.channels);
    for (let y = 0; y < this.height; y += step) {
      const height = Math.min(step, this.height - y);
      yield this.read({ x: 0, y, width, height }, "Edge", band.subarray(0, height * width * this.channels));
    }
  }
}

function checkLength(samples: Samples, length: number): void {
  if (samples.length < length) throw usage(`expected ${length} samples for the region, found ${samples.length}`);
}
