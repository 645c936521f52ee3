// Small steps that many writers share.
import { type Context, type Image, type Size, settings, unsupported } from "@pixelwright/core";
import { mapBands } from "../rows.js";

/** Throws unless a header that counts up to `largest` can state this size. */
export function checkSides({ width, height }: Size, largest: number, format: string): void {
  if (Math.max(width, height) <= largest) return;
  throw unsupported(`${format} holds at most ${largest} pixels a side, and this image is ${width}x${height}`);
}

/** The `compress` setting or, without one, the compression that is `inherited`; failing that, the first on offer. */
export function chooseCompression<const Name extends string>(
  offered: readonly Name[],
  format: string,
  context: Context,
  inherited?: string,
): Name {
  const asked = context.setting(settings.compress);
  const chosen = offered.find((name) => name === (asked ?? inherited));
  if (asked && !chosen) context.warn(`${format} has no ${asked} compression, so ${offered[0]} is used`);
  return chosen ?? offered[0];
}

/** The image with each pixel's last sample moved to its front, which is fit only for writing. */
export function withAlphaFirst(image: Image): Image {
  const { channels } = image;
  const bands = mapBands(image, image, (source, target) => {
    target.set(source.subarray(0, -1), 1);
    for (let at = 0; at < source.length; at += channels) target[at] = source[at + channels - 1];
  });
  return image.rearrange({ bands });
}
