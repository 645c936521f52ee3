import { type Image, SAMPLE_MAX } from "@pixelwright/core";
import { type ChannelName, mapRows, selectChannels } from "@pixelwright/pixels";
import { toRgb } from "../spaces/convert.js";
import { asBilevel } from "./bilevel.js";

/** The level, from 0 to 1, above which the sample at a position becomes whole. */
export type Levels = (x: number, y: number) => number;

/** Reduces a channel to two values. All means the intensity, and the opacity as well. */
export function thresholdByPosition(original: Image, channel: ChannelName, levels: Levels): Image {
  if (channel === "All") {
    const cut = thresholdByPosition(original, "Gray", levels);
    return original.layout.alpha ? thresholdByPosition(cut, "Opacity", levels) : cut;
  }
  const { image, channels, inverted } = selectChannels(channel === "Gray" ? toRgb(original) : original, channel);
  const max = SAMPLE_MAX[image.layout.sample];
  const bands = mapRows(image, image, (source, target, y) => {
    target.set(source);
    for (let x = 0, at = channels[0]; x < image.width; x++, at += image.channels) {
      const isAbove = (inverted ? max - source[at] : source[at]) > levels(x, y) * max;
      target[at] = isAbove === inverted ? 0 : max;
    }
  });
  const cut = image.derive({ bands });
  return channel === "Gray" ? asBilevel(cut, original) : cut;
}
