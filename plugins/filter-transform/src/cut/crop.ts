import { type Context, defineOperation, type Image, type Size, settings, usage } from "@pixelwright/core";
import { applyGravity, cacheImage, intersect, type PixelCache, wholeOf } from "@pixelwright/pixels";
import { areaOf, rectangle, spell } from "../region.js";
import { cut, cutFromCache } from "./cut.js";
import { trimmed } from "./trim.js";

export const crop = defineOperation({
  summary: "Keep one rectangle of the image or, given a size and no offset, cut it into tiles.",
  parameters: {
    geometry: rectangle.describe("The rectangle. A size of 0x0 trims, and leaves the offset as a margin."),
    gravity: settings.gravity.parameter,
  },
  primary: "geometry",
  option: "-crop <geometry>",
  apply(image, { geometry, gravity }, context) {
    const area = areaOf(image, geometry);
    if (geometry.width === 0 && !geometry.height) return trimmed(image, context.setting(settings.fuzz), area, context);
    if (geometry.x === undefined && geometry.y === undefined && !geometry.percent) return tiles(image, area, context);
    const wanted = applyGravity(image, area, gravity);
    const region = intersect(wanted, wholeOf(image));
    if (region) return cut(image, region);
    const found = `${spell(wanted)} at ${wanted.x},${wanted.y}`;
    throw usage(`-crop: expected a rectangle that meets the ${spell(image)} image, found ${found}`);
  },
});

function tiles(image: Image, tile: Size, context: Context): Image[] {
  const count = Math.ceil(image.width / tile.width) * Math.ceil(image.height / tile.height);
  if (count === 1) return [cut(image, wholeOf(image))];
  context.limits.check("frames", count);
  let cache: Promise<PixelCache> | undefined;
  const open = (): Promise<PixelCache> => {
    cache ??= cacheImage(image, context);
    return cache;
  };
  const made: Image[] = [];
  for (let y = 0; y < image.height; y += tile.height) {
    for (let x = 0; x < image.width; x += tile.width) {
      const size = { width: Math.min(tile.width, image.width - x), height: Math.min(tile.height, image.height - y) };
      made.push(cutFromCache(image, { x, y, ...size }, open));
    }
  }
  return made;
}
