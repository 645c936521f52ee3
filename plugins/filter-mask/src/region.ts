import { type Context, defineSetting, Image, param, type Rectangle, settings, usage } from "@pixelwright/core";
import {
  applyGravity,
  bandsFromRows,
  convertLayout,
  intersect,
  RowCursor,
  regionOf,
  remember,
} from "@pixelwright/pixels";
import { hasSamePixels, levelsOf, overlay } from "./confine.js";

export const region = defineSetting({
  name: "region",
  summary: "Apply operations to one rectangle of the image only.",
  value: param.geometry().optional(),
  async wrap(original, geometry, apply, context) {
    const { width, height } = original;
    const wanted = applyGravity(original, regionOf(original, geometry), context.setting(settings.gravity));
    const area = intersect(wanted, { x: 0, y: 0, width, height });
    if (!area) {
      const found = `${wanted.width}x${wanted.height} at ${wanted.x},${wanted.y}`;
      throw usage(`-region: expected a rectangle that meets the ${width}x${height} image, found ${found}`);
    }
    // It is read for the part and again for the rest, so a chain of operations would double its work at each step.
    const image = remember(original, context);
    const part = cut(image, area, context);
    return (await apply(part)).map((result) =>
      hasSamePixels(result, part) ? describedAs(original, result) : paste(image, result, area, context),
    );
  },
});

function cut(image: Image, { x, y, width, height }: Rectangle, context: Context): Image {
  const shape = { width, height, layout: image.layout };
  const start = x * image.channels;
  const bands = bandsFromRows(shape, () => {
    const cursor = new RowCursor(image, context);
    return async (row, index) => row.set((await cursor.row(y + index)).subarray(start, start + row.length));
  });
  return new Image({ ...image, ...shape, bands, reduce: undefined });
}

/** A comment or a profile belongs to the whole image, whatever the region. */
function describedAs(image: Image, { metadata, depth }: Image): Image {
  return new Image({ ...image, metadata, depth });
}

/** As in GraphicsMagick, an opaque image stays opaque: what the operation made transparent shows the original. */
function paste(image: Image, result: Image, area: Rectangle, context: Context): Image {
  if (image.layout.alpha || !result.layout.alpha) {
    const everywhere = new Float32Array(result.width).fill(1);
    return overlay(image, result, area, () => () => everywhere, context);
  }
  const patch = remember(result, context);
  return overlay(image, convertLayout(patch, { alpha: false }), area, () => levelsOf(patch, context), context);
}
