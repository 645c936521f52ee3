import {
  allocateSamples,
  type BandSource,
  type Context,
  channelCount,
  type Image,
  type ImageShape,
  type Layout,
  type Palette,
  type Rectangle,
  type Samples,
  settings,
} from "@pixelwright/core";
import { colorToPixel } from "./color.js";
import { bandHeight } from "./rows.js";

/** What lies outside an image: one pixel everywhere, or the image's own pixels by some rule. */
export type VirtualPixels = "Edge" | "Mirror" | "Tile" | Samples;

/** The virtual pixels that the `virtual-pixel` and `background` settings ask for. */
export function virtualPixelsFor(layout: Layout, context: Context): VirtualPixels {
  const method = context.setting(settings.virtualPixel);
  return method === "Constant" ? colorToPixel(context.setting(settings.background), layout) : method;
}

/** Pixels that can be read and written in any order. */
export class PixelCache implements ImageShape {
  readonly width: number;
  readonly height: number;
  readonly layout: Layout;
  readonly palette: Palette | undefined;
  readonly channels: number;
  readonly #samples: Samples;
  readonly #release: () => void;

  constructor({ width, height, layout, palette }: ImageShape, context: Context) {
    this.width = width;
    this.height = height;
    this.layout = layout;
    this.palette = palette;
    this.channels = channelCount(layout);
    const length = width * height * this.channels;
    const bytes = length * allocateSamples(layout.sample, 0).BYTES_PER_ELEMENT;
    const release = context.limits.reserve("memory", bytes);
    if (!release) throw context.limits.exceeded("memory", bytes);
    this.#release = release;
    this.#samples = allocateSamples(layout.sample, length);
    context.defer(release);
  }

  /** A copy of a region's samples, row after row. The region may reach outside the image. */
  read(region: Rectangle, outside: VirtualPixels = "Edge", target?: Samples): Samples {
    const { channels } = this;
    const samples = target ?? allocateSamples(this.layout.sample, region.width * region.height * channels);
    for (let row = 0; row < region.height; row++) {
      const y = mapCoordinate(region.y + row, this.height, outside);
      for (let column = 0; column < region.width; ) {
        const x = mapCoordinate(region.x + column, this.width, outside);
        const run = y >= 0 && x >= 0 && x === region.x + column ? Math.min(region.width - column, this.width - x) : 1;
        const start = (y * this.width + x) * channels;
        const pixels = x < 0 || y < 0 ? (outside as Samples) : this.#samples.subarray(start, start + run * channels);
        samples.set(pixels, (row * region.width + column) * channels);
        column += run;
      }
    }
    return samples;
  }

  /** Replaces a region that lies within the image. */
  write(region: Rectangle, samples: Samples): void {
    const length = region.width * this.channels;
    for (let row = 0; row < region.height; row++) {
      const start = ((region.y + row) * this.width + region.x) * this.channels;
      this.#samples.set(samples.subarray(row * length, (row + 1) * length), start);
    }
  }

  /** The cache's rows as an image's bands. Do not write to it afterwards. */
  readonly bands: BandSource = () => this.#bands();

  /** Gives the space back before the job ends. */
  release(): void {
    this.#release();
  }

  *#bands(): Generator<Samples> {
    const step = bandHeight(this);
    for (let y = 0; y < this.height; y += step) {
      yield this.read({ x: 0, y, width: this.width, height: Math.min(step, this.height - y) });
    }
  }
}

/** A cache of zeros, which lasts until it is released or the job ends. */
export async function createCache(shape: ImageShape, context: Context): Promise<PixelCache> {
  context.limits.checkSize(shape.width, shape.height);
  return new PixelCache(shape, context);
}

/** A cache that holds a copy of the image. */
export async function cacheImage(image: Image, context: Context): Promise<PixelCache> {
  const cache = await createCache(image, context);
  let y = 0;
  for await (const band of image.bands()) {
    const height = band.length / image.rowLength;
    cache.write({ x: 0, y, width: image.width, height }, band);
    y += height;
  }
  return cache;
}

/** The coordinate inside the image that stands for `at`, or -1 where a constant pixel does. */
function mapCoordinate(at: number, size: number, outside: VirtualPixels): number {
  if (at >= 0 && at < size) return at;
  if (outside === "Edge") return at < 0 ? 0 : size - 1;
  if (outside === "Tile") return ((at % size) + size) % size;
  if (outside !== "Mirror") return -1;
  const period = 2 * size;
  const folded = ((at % period) + period) % period;
  return folded < size ? folded : period - 1 - folded;
}
