import {
  allocateSamples,
  type Context,
  type Image,
  type Layout,
  type Rectangle,
  type Samples,
} from "@pixelwright/core";
import type { PixelCache } from "../cache/cache.js";
import { createCache } from "../cache/create.js";
import { convertLayout } from "../color/convert.js";
import { blendOver } from "../combine/layers.js";
import { intersect } from "../geometry/region.js";
import { rowsOf } from "../rows.js";

/** A frame as it is stored. Its `page` places it, and its `dispose` says what becomes of its area afterwards. */
export interface FrameLayer {
  readonly image: Image;
  /** It replaces what is under it, alpha included, instead of being laid over it. */
  readonly replaces: boolean;
}

export const areaOf = ({ image: { width, height, metadata } }: FrameLayer): Rectangle => ({
  x: metadata.page?.x ?? 0,
  y: metadata.page?.y ?? 0,
  width,
  height,
});

/** Plays the layers on a canvas, which exists only once a frame needs it. */
export class Stage {
  readonly #layers: readonly FrameLayer[];
  readonly #standsAlone: readonly boolean[];
  readonly #shape: Rectangle & { layout: Layout };
  readonly #context: Context;
  /** The canvas as it is just before the layer `next` is drawn. */
  #state: { canvas: PixelCache; next: number } | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    layers: readonly FrameLayer[],
    standsAlone: readonly boolean[],
    shape: Rectangle & { layout: Layout },
    context: Context,
  ) {
    this.#layers = layers;
    this.#standsAlone = standsAlone;
    this.#shape = shape;
    this.#context = context;
  }

  async *bandsOf(index: number): AsyncGenerator<Samples> {
    // Several frames may be read at once, so they take turns at the canvas, and each gets a copy.
    const rendering = this.#queue.then(() => this.#render(index));
    this.#queue = rendering.catch(() => {});
    const frame = await rendering;
    try {
      yield* frame.bands();
    } finally {
      frame.release();
    }
  }

  async #render(index: number): Promise<PixelCache> {
    const { canvas, next } = await this.#takeCanvasFor(index);
    for (const layer of this.#layers.slice(next, index)) {
      if (layer.image.metadata.dispose === "Background") this.#clear(layer, canvas);
      else if (layer.image.metadata.dispose !== "Previous") await this.#draw(layer, canvas);
    }
    const layer = this.#layers[index];
    const frame = await this.#copy(canvas);
    await this.#draw(layer, frame);
    const { dispose } = layer.image.metadata;
    if (dispose === "Background") this.#clear(layer, canvas);
    else if (dispose !== "Previous") await copyInto(canvas, frame);
    this.#state = { canvas, next: index + 1 };
    return frame;
  }

  /** The last canvas if it is on the way to `index`, and otherwise an empty one at a layer that hides all before it. */
  async #takeCanvasFor(index: number): Promise<{ canvas: PixelCache; next: number }> {
    const state = this.#state;
    this.#state = undefined;
    let start = index;
    while (start > 0 && !this.#hidesEarlierLayers(start)) start--;
    if (state && state.next > start && state.next <= index) return state;
    state?.canvas.release();
    return { canvas: await createCache(this.#shape, this.#context), next: start };
  }

  #hidesEarlierLayers(index: number): boolean {
    return this.#standsAlone[index] && this.#layers[index].image.metadata.dispose !== "Previous";
  }

  async #copy(canvas: PixelCache): Promise<PixelCache> {
    const copy = await createCache(this.#shape, this.#context);
    await copyInto(copy, canvas);
    return copy;
  }

  #clear(layer: FrameLayer, canvas: PixelCache): void {
    const area = intersect(areaOf(layer), this.#shape);
    if (!area) return;
    const empty = allocateSamples(canvas.layout.sample, area.width * canvas.channels);
    for (let y = area.y; y < area.y + area.height; y++) canvas.write({ ...area, y, height: 1 }, empty);
  }

  async #draw(layer: FrameLayer, canvas: PixelCache): Promise<void> {
    const placed = areaOf(layer);
    const area = intersect(placed, this.#shape);
    if (!area) return;
    const { channels, layout } = canvas;
    const blends = !layer.replaces && layer.image.layout.alpha;
    const under = allocateSamples(layout.sample, area.width * channels);
    const start = (area.x - placed.x) * channels;
    let y = placed.y;
    for await (const row of rowsOf(convertLayout(layer.image, layout))) {
      const line = { ...area, y: y++, height: 1 };
      if (line.y < area.y || line.y >= area.y + area.height) continue;
      const over = row.subarray(start, start + under.length);
      if (blends) blendOver(over, canvas.read(line, "Edge", under), layout);
      canvas.write(line, blends ? under : over);
    }
  }
}

async function copyInto(target: PixelCache, source: PixelCache): Promise<void> {
  let y = 0;
  for await (const band of source.bands()) {
    const height = band.length / (source.width * source.channels);
    target.write({ x: 0, y, width: source.width, height }, band);
    y += height;
  }
}
