import { colorChannelCount, type Image } from "@pixelwright/core";
import { adjust, type Curve, convertLayout, directLayout } from "@pixelwright/pixels";
import { toRgb } from "./spaces/convert.js";

export const RGB_CHANNELS = 3;

/** The image with real red, green and blue. */
export const asRgb = (image: Image): Image => convertLayout(toRgb(image), { model: "rgb" });

/** The same curve on each colour channel. */
export function adjustColors(image: Image, curve: Curve): Image {
  return adjust(image, { curves: Array(colorChannelCount(directLayout(image))).fill(curve) });
}

/** A curve each for red, green and blue. `alike` says that they are the same, which lets a grey image stay grey. */
export function adjustPrimaries(image: Image, curves: readonly Curve[], alike: boolean): Image {
  if (image.layout.model !== "gray") return adjust(image, { curves });
  return alike ? adjustColors(image, curves[0]) : adjust(asRgb(image), { curves });
}
