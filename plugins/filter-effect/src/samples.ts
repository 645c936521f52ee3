import { type Image, SAMPLE_MAX, type Samples } from "@pixelwright/core";
import {
  type ChannelName,
  convertLayout,
  directLayout,
  luma,
  type RowWindow,
  selectChannels,
  withoutPalette,
} from "@pixelwright/pixels";

const BLACK = 3;
export const BYTE_LEVELS = SAMPLE_MAX.u8;
export const RADIANS_PER_DEGREE = Math.PI / 180;

/** Where the pixel at the left end of one of a window's own rows starts. */
export const startOfRow = ({ margin, stride, channels }: RowWindow, row: number): number =>
  (row + margin.y) * stride + margin.x * channels;

/** The image without a palette, and the channels that an effect on `name` must leave alone. */
export function sparingOthers(original: Image, name: ChannelName | undefined): { image: Image; spared: number[] } {
  if (name === undefined) return { image: withoutPalette(original), spared: [] };
  const { image, channels } = selectChannels(original, name);
  return { image, spared: [...Array(image.channels).keys()].filter((channel) => !channels.includes(channel)) };
}

/** Puts the `spared` channels of a finished band back as they are in its window. */
export function restoreChannels(window: RowWindow, target: Samples, spared: readonly number[]): void {
  const { samples, rows, width, channels } = window;
  for (const channel of spared) {
    for (let row = 0, out = channel; row < rows; row++) {
      for (let x = 0, at = startOfRow(window, row) + channel; x < width; x++, at += channels, out += channels) {
        target[out] = samples[at];
      }
    }
  }
}

/** The intensity of each pixel of a window, margins included, from 0 to 1. */
export function intensities({ samples, channels, layout }: RowWindow, weigh = luma): Float32Array {
  const max = SAMPLE_MAX[layout.sample];
  const result = new Float32Array(samples.length / channels);
  for (let pixel = 0, at = 0; pixel < result.length; pixel++, at += channels) {
    const level = (layout.model === "gray" ? samples[at] : weigh(samples[at], samples[at + 1], samples[at + 2])) / max;
    result[pixel] = layout.model === "cmyk" ? (1 - level) * (1 - samples[at + BLACK] / max) : level;
  }
  return result;
}

/** Runs several stages with 16 bits between them, for when a later one stretches what an earlier one rounded. */
export async function withFineLevels(image: Image, stages: (image: Image) => Promise<Image>): Promise<Image> {
  if (directLayout(image).sample !== "u8") return stages(withoutPalette(image));
  return convertLayout(await stages(convertLayout(image, { sample: "u16" })), { sample: "u8" });
}
