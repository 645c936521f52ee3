import type { Context, Image } from "@pixelwright/core";
import { inRgbSpace } from "@pixelwright/pixels";
import { Canvas } from "../raster/canvas.js";
import { render } from "../settings.js";
import { type Style, styleOf } from "./style.js";

/** The image with whatever `work` puts on it, starting from the style that the settings give. */
export async function drawOn(
  image: Image,
  context: Context,
  work: (canvas: Canvas, style: Style) => unknown,
): Promise<Image> {
  const canvas = new Canvas(await inRgbSpace(image, context), context);
  await work(canvas, await styleOf(context));
  return context.setting(render) ? canvas.toImage() : image;
}
