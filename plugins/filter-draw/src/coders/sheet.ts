import { type Context, Image, type Size, settings } from "@pixelwright/core";
import { repeatImage, solid, withLayers } from "@pixelwright/pixels";
import { Canvas } from "../raster/canvas.js";

/** A blank picture in the `background` colour. */
export function blankSheet(size: Size, context: Context): Image {
  const [width, height] = [size.width, size.height].map((side) => Math.max(1, Math.round(side)));
  context.limits.checkSize(width, height);
  return solid({ width, height }, context.setting(settings.background));
}

/** A blank sheet that `work` writes on when its pixels are first read. Text changes neither its size nor its layout. */
export function writtenSheet(
  size: Size,
  context: Context,
  work: (canvas: Canvas) => Promise<void>,
  texture?: Image,
): Image {
  const plain = blankSheet(size, context);
  const blank = texture
    ? withLayers(plain, [{ image: repeatImage(texture, plain, context), x: 0, y: 0 }], "Over", context)
    : plain;
  return new Image({
    ...blank,
    async *bands() {
      const canvas = new Canvas(blank, context);
      await work(canvas);
      yield* canvas.toImage().bands();
    },
  });
}
