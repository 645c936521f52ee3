import {
  type Color,
  type Context,
  colorChannelCount,
  defineToken,
  type Image,
  type Layout,
  type Point,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Samples,
  type Size,
} from "@pixelwright/core";
import { commonLayout, solid } from "../color/color.js";
import { convertLayout } from "../color/convert.js";
import { intersect } from "../geometry/region.js";
import { roundingFor } from "../numbers.js";
import { RowCursor } from "../row-cursor.js";
import { bandsFromRows } from "../rows.js";

/** An image, and where its top left corner lies on a canvas. */
export interface Layer extends Point {
  readonly image: Image;
}

/** Lays one image on a canvas by the operator that the `compose` setting names. */
export type Compositor = (canvas: Image, layer: Layer, context: Context) => Promise<Image>;
export const Compositor = defineToken<Compositor>("compositor");

/** A canvas of one colour, with the first image's metadata, in a layout that holds the colours of them all. */
export function canvasFor(images: readonly Image[], size: Size, color: Color): Image {
  const layout = commonLayout(images, [color]);
  const needsOneBit = Object.values(color).every((value) => value === 0 || value === 1);
  const depth = images.reduce((most, image) => Math.max(most, image.depth), needsOneBit ? 1 : SAMPLE_BITS.u8);
  const { width, height, bands } = solid(size, color, layout);
  return convertLayout(images[0], layout).rearrange({ width, height, depth, bands });
}

/**
 * The canvas, which has no palette, with each layer in turn blended `Over` it or with a `Copy` in place of its pixels.
 * It streams, and reads a layer only while its rows are needed.
 */
export function withLayers(canvas: Image, layers: readonly Layer[], method: "Over" | "Copy", context: Context): Image {
  const { width, height, layout, channels } = canvas;
  const visible = layers.flatMap(({ image, x, y }) => {
    const area = intersect({ x, y, width: image.width, height: image.height }, { x: 0, y: 0, width, height });
    if (!area) return [];
    const blends = method === "Over" && image.layout.alpha;
    return { x, y, area, blends, image: convertLayout(image, blends ? { ...layout, alpha: true } : layout) };
  });
  const bands = bandsFromRows(canvas, () => {
    const below = new RowCursor(canvas, context);
    const open = visible.map((layer) => ({ ...layer, cursor: new RowCursor(layer.image, context) }));
    return async (row, top) => {
      row.set(await below.row(top));
      for (const { image, x, y, area, blends, cursor } of open) {
        if (top < area.y || top >= area.y + area.height) continue;
        const start = (area.x - x) * image.channels;
        const pixels = (await cursor.row(top - y)).subarray(start, start + area.width * image.channels);
        if (blends) blendOver(pixels, row.subarray(area.x * channels), layout);
        else row.set(pixels, area.x * channels);
        if (top === area.y + area.height - 1) await cursor.close();
      }
      if (top === height - 1) await below.close();
    };
  });
  return visible.some(({ blends }) => blends) ? canvas.derive({ bands }) : canvas.rearrange({ bands });
}

/**
 * As `withLayers`, by each layer's own operator or, if none has one, by the `compose` setting.
 * Any operator but `Over` is the work of the `Compositor`.
 */
export async function composeLayers(canvas: Image, layers: readonly Layer[], context: Context): Promise<Image> {
  const haveOwn = layers.some(({ image }) => image.metadata.compose !== undefined);
  const operatorOf = ({ image }: Layer): string =>
    String((haveOwn ? image.metadata.compose : context.settings.compose) ?? "Over");
  if (layers.every((layer) => operatorOf(layer).toLowerCase() === "over")) {
    return withLayers(canvas, layers, "Over", context);
  }
  const compose = await context.use(Compositor);
  let result = canvas;
  for (const layer of layers) result = await compose(result, layer, context.with({ compose: operatorOf(layer) }));
  return result;
}

/** `source` has the target's layout, but always with alpha. */
export function blendOver(source: Samples, target: Samples, layout: Layout): void {
  const colors = colorChannelCount(layout);
  const step = layout.alpha ? colors + 1 : colors;
  const max = SAMPLE_MAX[layout.sample];
  const bias = roundingFor(layout.sample);
  for (let at = 0, out = 0; at < source.length; at += colors + 1, out += step) {
    const above = source[at + colors] / max;
    if (above === 0) continue;
    const alpha = layout.alpha ? above + (target[out + colors] / max) * (1 - above) : 1;
    const share = above / alpha;
    for (let channel = 0; channel < colors; channel++) {
      target[out + channel] += (source[at + channel] - target[out + channel]) * share + bias;
    }
    if (layout.alpha) target[out + colors] = alpha * max + bias;
  }
}
