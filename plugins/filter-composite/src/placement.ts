import { type Context, type Image, type Point, param, settings, type Values } from "@pixelwright/core";
import { applyGravity, bandsFromRows, cacheImage, type Layer, withoutPalette } from "@pixelwright/pixels";
import { combine } from "./combine.js";
import { COPIES } from "./operators/copy.js";

/** The parameters of every operation that lays one image on another. */
export const PLACEMENT = {
  overlay: param.image().describe("The image to lay on top."),
  geometry: param.geometry().optional().describe("The overlay's offset, such as +10+20, and any size to resize it to."),
  gravity: settings.gravity.parameter,
  mask: param.image().optional().describe("Gives the overlay its alpha: the mask's own, or else its intensity."),
  tile: param.boolean().default(false).describe("Repeat the overlay all over, from the top left whatever the gravity."),
};

export async function placeOverlay(canvas: Image, values: Values<typeof PLACEMENT>, context: Context): Promise<Layer> {
  const { x = 0, y = 0, ...size } = values.geometry ?? {};
  let [image] = await context.open(values.overlay);
  if (size.width || size.height) [image] = await context.operate("resize", image, { geometry: size });
  if (values.mask !== undefined) {
    const [mask] = await context.open(values.mask);
    image = await combine(image, { image: mask, x: 0, y: 0 }, COPIES.CopyOpacity, context);
  }
  const offset = { x: Math.round(x), y: Math.round(y) };
  if (values.tile) return { image: await tiled(withoutPalette(image), canvas, offset, context), x: 0, y: 0 };
  const placed = applyGravity(canvas, { ...offset, width: image.width, height: image.height }, values.gravity);
  return { image, x: placed.x, y: placed.y };
}

async function tiled(tile: Image, { width, height }: Image, { x, y }: Point, context: Context): Promise<Image> {
  const cache = await cacheImage(tile, context);
  const bands = bandsFromRows({ width, height, layout: tile.layout }, () => (row, top) => {
    cache.read({ x: -x, y: top - y, width, height: 1 }, "Tile", row);
  });
  return tile.rearrange({ width, height, bands });
}
