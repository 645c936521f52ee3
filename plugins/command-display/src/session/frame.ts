import { type Context, Image, type Layout, type Rectangle, usage } from "@pixelwright/core";
import {
  cacheImage,
  convertLayout,
  fromSamples,
  inRgbSpace,
  intersect,
  type PixelCache,
  readAll,
} from "@pixelwright/pixels";
import { TILE_SIZE } from "../page/protocol.js";
import { halve } from "./halve.js";

export interface Bitmap {
  readonly width: number;
  readonly rgba: Uint8Array;
}

const SCREEN_LAYOUT: Layout = { model: "rgb", sample: "u8", alpha: true };

export async function forScreen(image: Image, context: Context): Promise<Image> {
  return convertLayout(await inRgbSpace(image, context), SCREEN_LAYOUT);
}

export async function toBitmap(image: Image, context: Context): Promise<Bitmap> {
  const { buffer, byteOffset, length } = await readAll(await forScreen(image, context), context);
  return { width: image.width, rgba: new Uint8Array(buffer, byteOffset, length) };
}

/** An image that is computed once, with ever smaller copies for the screen. Each is made when first needed. */
export class Frame {
  /** The same pixels and header as the source, read from the cache. */
  readonly image: Image;
  readonly context: Context;
  readonly #source: Image;
  readonly #levels: Promise<PixelCache>[] = [];

  constructor(source: Image, context: Context) {
    this.#source = source;
    this.context = context;
    this.image = new Image({ ...source, bands: () => this.#bands() });
  }

  /** Computes the pixels, which is when most faults of a file or an operation come to light. */
  async compute(): Promise<void> {
    await this.#level(0);
  }

  /** A copy of a part that lies within the image. */
  async part(area: Rectangle): Promise<Image> {
    const samples = (await this.#level(0)).read(area);
    return fromSamples({ ...this.#source, width: area.width, height: area.height, reduce: undefined }, samples);
  }

  async tile(level: number, column: number, row: number): Promise<Bitmap> {
    const [width, height] = [this.image.width, this.image.height].map((side) => Math.ceil(side / 2 ** level));
    const square = { x: column * TILE_SIZE, y: row * TILE_SIZE, width: TILE_SIZE, height: TILE_SIZE };
    const area = intersect(square, { x: 0, y: 0, width, height });
    const hasLevel = level >= 0 && 2 ** level <= Math.max(this.image.width, this.image.height);
    if (!area || !hasLevel || ![level, column, row].every(Number.isInteger)) throw usage("there is no such tile");
    if (level === 0) return toBitmap(await this.part(area), this.context);
    const rgba = new Uint8Array((await this.#level(level)).read(area).buffer);
    return { width: area.width, rgba };
  }

  async *#bands(): AsyncGenerator<ReturnType<PixelCache["read"]>> {
    yield* (await this.#level(0)).bands();
  }

  #level(level: number): Promise<PixelCache> {
    this.#levels[level] ??= this.#imageOfLevel(level).then((image) => cacheImage(image, this.context));
    return this.#levels[level];
  }

  async #imageOfLevel(level: number): Promise<Image> {
    if (level === 0) return this.#source;
    return halve(level === 1 ? await forScreen(this.image, this.context) : (await this.#level(level - 1)).toImage());
  }
}
