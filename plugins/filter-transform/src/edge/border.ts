import { type Color, type Context, defineOperation, type Image, type Size, settings } from "@pixelwright/core";
import { canvasFor, withLayers } from "@pixelwright/pixels";
import { pageAfterGrowth, rectangleOf, thickness } from "../region.js";
import { recordedColor, withoutDefault } from "./recorded-color.js";

export const border = defineOperation({
  summary: "Surround the image with a border of one colour.",
  parameters: { geometry: thickness, color: withoutDefault(settings.borderColor) },
  primary: "geometry",
  option: "-border <geometry>",
  apply(image, { geometry, color = recordedColor(image, "border-color") }, context) {
    return bordered(image, rectangleOf(image, geometry), color ?? context.setting(settings.borderColor), context);
  },
});

export function bordered(image: Image, { width, height }: Size, color: Color, context: Context): Image {
  const size = { width: image.width + 2 * width, height: image.height + 2 * height };
  const canvas = canvasFor([image], size, color).withMetadata({ page: pageAfterGrowth(image, size) });
  return withLayers(canvas, [{ image, x: width, y: height }], "Copy", context);
}
