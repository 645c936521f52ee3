import type { Image } from "@pixelwright/core";
import { convertLayout, directLayout, setDepth } from "@pixelwright/pixels";

/** A grey image of only black and white, at depth 1 unless it has alpha, which keeps the precision of `original`. */
export function asBilevel(gray: Image, original: Image): Image {
  return gray.layout.alpha ? convertLayout(gray, { sample: directLayout(original).sample }) : setDepth(gray, 1);
}
