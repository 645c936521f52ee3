// For the Partition interlace: an image as one grey image for each channel.
import type { Image, Layout } from "@pixelwright/core";
import { mapBands } from "@pixelwright/pixels";

export function channelOf(image: Image, channel: number): Image {
  const layout: Layout = { model: "gray", sample: image.layout.sample, alpha: false };
  const bands = mapBands(image, { ...image, layout }, (source, target) => {
    for (let at = 0; at < target.length; at++) target[at] = source[at * image.channels + channel];
  });
  return image.rearrange({ layout, bands });
}
