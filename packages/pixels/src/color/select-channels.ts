import { colorChannelCount, type Image, type Parameter, param } from "@pixelwright/core";
import { convertLayout } from "./convert.js";

const CHANNEL_NAMES = [
  "All",
  "Gray",
  "Red",
  "Green",
  "Blue",
  "Cyan",
  "Magenta",
  "Yellow",
  "Black",
  "Opacity",
  "Alpha",
] as const;
const POSITIONS = { Red: 0, Green: 1, Blue: 2, Cyan: 0, Magenta: 1, Yellow: 2, Black: 3 };

export type ChannelName = (typeof CHANNEL_NAMES)[number];

export interface ChannelSelection {
  /** The image in a layout that has the channels, and no palette. */
  readonly image: Image;
  readonly channels: readonly number[];
  /** True for Opacity, which is alpha the other way up: work on one minus each sample. */
  readonly inverted: boolean;
}

export function channelParameter(): Parameter<ChannelName, ChannelName | Lowercase<ChannelName>> {
  return param
    .choice(CHANNEL_NAMES, { Matte: "Opacity", Intensity: "Gray", Grey: "Gray" })
    .describe("All is every colour channel, and Gray their intensity. Opacity is 0 where Alpha is whole.");
}

/** Red and Cyan both name the first channel of a colour image, whichever model it has, and so on. */
export function selectChannels(original: Image, name: ChannelName): ChannelSelection {
  if (name === "Opacity" || name === "Alpha") {
    const image = convertLayout(original, { alpha: true });
    return { image, channels: [image.channels - 1], inverted: name === "Opacity" };
  }
  if (name === "All" || name === "Gray") {
    const image = convertLayout(original, name === "Gray" ? { model: "gray" } : {});
    return { image, channels: [...Array(colorChannelCount(image.layout)).keys()], inverted: false };
  }
  const model = name === "Black" || original.layout.model === "cmyk" ? "cmyk" : "rgb";
  return { image: convertLayout(original, { model }), channels: [POSITIONS[name]], inverted: false };
}
