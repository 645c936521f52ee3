// The `color` and `matte` primitives, which set pixels instead of painting over them.
import { type Image, type Point, type Samples, settings, usage } from "@pixelwright/core";
import { colorToPixel, RowCursor } from "@pixelwright/pixels";
import { erase, replace } from "../raster/blend.js";
import type { Canvas } from "../raster/canvas.js";
import { NO_PAINT } from "../raster/paint.js";
import { blockRegion, type Region } from "../raster/region.js";
import { selectByColor } from "../raster/select.js";
import type { PaintMethod } from "../settings.js";
import { pixelAt } from "./figure.js";
import { masksOf, type Style } from "./style.js";

export async function recolor(canvas: Canvas, style: Style, point: Point, method: PaintMethod): Promise<void> {
  const { fill, matrix } = style;
  const region = await regionOf(canvas, style, pixelAt(style, point), method);
  const color = typeof fill === "function" ? fill(matrix, { x: 0, y: 0, ...sizeOf(canvas) }) : fill;
  canvas.add({ region, color, blend: replace, opacity: 1, masks: masksOf(style) });
}

export async function makeClear(canvas: Canvas, style: Style, point: Point, method: PaintMethod): Promise<void> {
  const region = await regionOf(canvas, style, pixelAt(style, point), method);
  canvas.add({ region, color: NO_PAINT, blend: erase, opacity: 1, masks: masksOf(style) });
}

const sizeOf = ({ width, height }: Canvas): { width: number; height: number } => ({ width, height });

async function regionOf(canvas: Canvas, style: Style, pixel: Point, method: PaintMethod): Promise<Region> {
  const { width, height, context } = canvas;
  if (method === "point") return blockRegion({ ...pixel, width: 1, height: 1 }, canvas);
  if (method === "reset") return blockRegion({ x: 0, y: 0, width, height }, canvas);
  if (!(pixel.x >= 0 && pixel.x < width && pixel.y >= 0 && pixel.y < height)) {
    throw usage(`expected a point within the ${width}x${height} image, found ${pixel.x},${pixel.y}`);
  }
  const image = await canvas.settle();
  const fuzz = context.setting(settings.fuzz);
  if (method === "filltoborder") {
    const border = colorToPixel(style.borderColor, image.layout);
    return selectByColor(image, { pixel: border, fuzz, inverse: true }, pixel, context);
  }
  const likeness = { pixel: await samplesAt(image, pixel, canvas), fuzz };
  return selectByColor(image, likeness, method === "floodfill" ? pixel : undefined, context);
}

async function samplesAt(image: Image, { x, y }: Point, { context }: Canvas): Promise<Samples> {
  const cursor = new RowCursor(image, context);
  const samples = (await cursor.row(y)).slice(x * image.channels, (x + 1) * image.channels);
  await cursor.close();
  return samples;
}
