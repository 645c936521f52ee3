import { allocateSamples, type Color, type Context, type Image, unsupported } from "@pixelwright/core";
import { cacheImage, commonLayout, convertLayout, type PixelCache } from "@pixelwright/pixels";
import { Budget } from "../limits.js";
import { erase } from "./blend.js";
import { type Mark, type Mask, Painter } from "./marks.js";

/** Stands for the colours of a shader, which may be any. */
const COLORFUL: Color = { red: 1, green: 0, blue: 0, alpha: 1 };

/** An image and the marks that are yet to be painted on it. */
export class Canvas {
  readonly width: number;
  readonly height: number;
  readonly context: Context;
  readonly budget: Budget;
  readonly #original: Image;
  #base: Image;
  #marks: Mark[] = [];
  #cache: PixelCache | undefined;

  constructor(image: Image, context: Context, budget = new Budget()) {
    this.width = image.width;
    this.height = image.height;
    this.context = context;
    this.budget = budget;
    this.#original = image;
    this.#base = image;
  }

  add(mark: Mark): void {
    const { top, bottom } = mark.region;
    if (!(top < this.height && bottom > 0)) return;
    this.budget.paint((Math.min(bottom, this.height) - Math.max(top, 0)) * this.width);
    this.#marks.push(mark);
  }

  /** Goes on from another picture of the same size. */
  restart(image: Image): void {
    this.#base = image;
    this.#marks = [];
  }

  /** Paints what there is so far, for work that depends on the pixels. They last until the next call. */
  async settle(): Promise<Image> {
    this.budget.paintCoat();
    const painted = this.toImage();
    const image = convertLayout(painted, {});
    const cache = await cacheImage(image, this.context);
    this.#cache?.release();
    this.#cache = cache;
    this.restart(image.rearrange({ bands: cache.bands }));
    return this.#base;
  }

  toMask(): Mask {
    if (this.#base === this.#original && this.#marks.every(({ blend }) => blend !== erase)) return this.#marks;
    throw unsupported("a clip path or a mask cannot hold a flood fill, a matte, or an image that is not laid Over");
  }

  toImage(): Image {
    const { context } = this;
    const marks = [...this.#marks];
    if (marks.length === 0) return this.#base;
    const colors = marks.map(({ color }) => (typeof color === "function" ? COLORFUL : color));
    const alpha = this.#base.layout.alpha || marks.some(({ blend }) => blend === erase);
    const below = convertLayout(this.#base, { ...commonLayout([this.#base], colors), alpha });
    return below.derive({
      async *bands() {
        const painter = new Painter(below.width, below.layout, context);
        let buffer = allocateSamples(below.layout.sample, 0);
        let top = 0;
        for await (const band of below.bands()) {
          const bottom = top + band.length / below.rowLength;
          const here = marks.filter(({ region }) => region.top < bottom && region.bottom > top);
          if (here.length > 0) {
            if (buffer.length !== band.length) buffer = allocateSamples(below.layout.sample, band.length);
            buffer.set(band);
            await painter.paint(here, buffer, top);
          }
          yield here.length > 0 ? buffer : band;
          top = bottom;
        }
      },
    });
  }
}
