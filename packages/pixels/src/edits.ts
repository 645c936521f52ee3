// Small edits to an image. Each gives a new, lazy image and leaves the old one as it was.
import {
  type Color,
  type Context,
  type Geometry,
  type Image,
  type Rectangle,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Setting,
  settings,
  usage,
} from "@pixelwright/core";
import { colorToPixel, commonLayout, fillWithPixel, solid } from "./color/color.js";
import { convertLayout } from "./color/convert.js";
import { toRequestedType } from "./color/few-colors.js";
import { checkRegionWithin } from "./geometry/region.js";
import { ROUNDING } from "./numbers.js";
import { mapBands, mapRows } from "./rows.js";

export type ImageType = typeof settings.type extends Setting<infer Value, infer _> ? NonNullable<Value> : never;

/** Fills the image, or a region within it. The layout widens if it cannot hold the colour. */
export function setColor(image: Image, color: Color, region?: Rectangle): Image {
  const source = convertLayout(image, commonLayout([image], [color]));
  if (!region) return source.derive({ bands: solid(source, color, source.layout).bands });
  checkRegionWithin(region, image);
  const pixel = colorToPixel(color, source.layout);
  const bands = mapRows(source, source, (row, target, y) => {
    target.set(row);
    if (y < region.y || y >= region.y + region.height) return;
    fillWithPixel(target.subarray(region.x * pixel.length, (region.x + region.width) * pixel.length), pixel);
  });
  return source.derive({ bands });
}

/** Multiplies each pixel's alpha by `factor`, from 0 (transparent) to 1 (as it was). */
export function scaleAlpha(image: Image, factor: number): Image {
  if (!(factor >= 0 && factor <= 1)) throw usage(`expected a factor from 0 to 1, found ${factor}`);
  const source = convertLayout(image, { alpha: true });
  const { channels, layout } = source;
  const bands = mapBands(source, source, (band, target) => {
    target.set(band);
    for (let at = channels - 1; at < band.length; at += channels) {
      target[at] = layout.sample === "f32" ? band[at] * factor : Math.round(band[at] * factor);
    }
  });
  return source.derive({ bands });
}

/** Keeps what `depth` bits can hold: as in GraphicsMagick, 2 to 7 bits round down. Above 16 the samples become floats. */
export function setDepth(image: Image, depth: number): Image {
  const sample = (["u8", "u16", "f32"] as const).find((type) => depth <= SAMPLE_BITS[type]);
  if (!sample || !Number.isInteger(depth) || depth < 1) throw usage(`expected a depth from 1 to 32, found ${depth}`);
  const source = convertLayout(image, { sample });
  if (sample === "f32" || depth === SAMPLE_BITS[sample]) return source.rearrange({ bands: source.bands, depth });
  const step = SAMPLE_MAX[sample] / (2 ** depth - 1);
  // Half a sample is added first, so that one which is already at a level stays there.
  const bias = depth > 1 && sample === "u8" ? ROUNDING / step : ROUNDING;
  const bands = mapBands(source, source, (band, target) => {
    for (let at = 0; at < band.length; at++) target[at] = Math.round(Math.floor(band[at] / step + bias) * step);
  });
  return source.rearrange({ bands, depth });
}

/** `Bilevel` and the palette types need a plugin that reduces colours, unless the image has few enough already. */
export function setType(image: Image, type: ImageType, context: Context): Promise<Image> {
  return toRequestedType(image, context.with({ [settings.type.name]: type }));
}

/** Changes what `page` gives of the canvas's size and the image's offset. With no `page`, it forgets both. */
export function resetPage(image: Image, page?: Geometry & { readonly relative?: boolean }): Image {
  if (!page) return image.withMetadata({ page: undefined });
  const old = image.metadata.page ?? { x: 0, y: 0, width: 0, height: 0 };
  const offset = (axis: "x" | "y"): number =>
    page.relative ? old[axis] + (page[axis] ?? 0) : (page[axis] ?? old[axis]);
  const { width = old.width, height = page.width ?? old.height } = page;
  return image.withMetadata({ page: { width, height, x: offset("x"), y: offset("y") } });
}

/** An undefined value removes the attribute. */
export function setAttribute(image: Image, name: string, value: string | undefined): Image {
  const attributes = new Map(image.metadata.attributes);
  if (value === undefined) attributes.delete(name);
  else attributes.set(name, value);
  return image.withMetadata({ attributes });
}
