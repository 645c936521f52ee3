// Facts that need an image's pixels. They are measured on 16-bit samples, as in a Q16 GraphicsMagick.
import { type Context, type Image, SAMPLE_BITS, SAMPLE_MAX } from "@pixelwright/core";
import { convertLayout, directLayout } from "@pixelwright/pixels";

export interface ChannelStatistics {
  readonly name: string;
  /** The fewest bits that hold every sample. */
  readonly depth: number;
  /** This and the others run from 0 to 1. */
  readonly minimum: number;
  readonly maximum: number;
  readonly mean: number;
  readonly standardDeviation: number;
}

const MAX = SAMPLE_MAX.u16;
const BYTE_STEP = MAX / SAMPLE_MAX.u8;
const CHANNEL_NAMES = { gray: ["Gray"], rgb: ["Red", "Green", "Blue"], cmyk: ["Cyan", "Magenta", "Yellow", "Black"] };

const wide = (image: Image): Image => convertLayout(image, { sample: "u16" });

/** The least depth, from `start` up, whose levels include `sample`. */
function depthFor(sample: number, start: number): number {
  let depth = start;
  while (sample % Math.floor(MAX / (2 ** depth - 1)) !== 0) depth++;
  return depth;
}

export async function leastDepth(image: Image): Promise<number> {
  const stored = directLayout(image).sample === "u8" ? SAMPLE_BITS.u8 : SAMPLE_BITS.u16;
  // Samples of 10 or 12 bits are stretched to 16, after which their values no longer show it.
  const most = image.depth > SAMPLE_BITS.u8 ? Math.min(stored, image.depth) : stored;
  let depth = 1;
  let previous = 0;
  for await (const band of wide(image).bands()) {
    for (const sample of band) {
      if (sample !== previous) depth = depthFor(sample, depth);
      if (depth >= most) return most;
      previous = sample;
    }
  }
  return depth;
}

async function tonesOf(image: Image): Promise<"color" | "gray" | "bilevel"> {
  const direct = wide(image);
  const { channels } = direct;
  const isRgb = direct.layout.model === "rgb";
  let bilevel = true;
  for await (const band of direct.bands()) {
    for (let at = 0; at < band.length; at += channels) {
      const first = band[at];
      if (isRgb && (first !== band[at + 1] || first !== band[at + 2])) return "color";
      if (first !== 0 && first !== MAX) bilevel = false;
    }
    if (!isRgb && !bilevel) break;
  }
  return bilevel ? "bilevel" : "gray";
}

/** The narrowest of the values of `-type` that holds the image. */
export async function typeOf(image: Image): Promise<string> {
  const matte = image.layout.alpha ? "Matte" : "";
  if (image.layout.model === "cmyk") return `ColorSeparation${matte}`;
  const tones = await tonesOf(image);
  if (tones === "bilevel") return "Bilevel";
  if (tones === "gray") return `Grayscale${matte}`;
  return `${image.palette ? "Palette" : "TrueColor"}${matte}`;
}

/** Alpha plays no part, as in GraphicsMagick. */
export async function countColors(image: Image, context: Context): Promise<number> {
  const direct = convertLayout(image, { sample: "u16", alpha: false });
  const { channels } = direct;
  // A pixel's samples make one number. Sorting numbers takes far less memory than a Set, which also has a largest size.
  const pixels = image.width * image.height;
  context.limits.check("memory", pixels * BigUint64Array.BYTES_PER_ELEMENT);
  const keys = new BigUint64Array(pixels);
  const samples = new Uint16Array(keys.buffer);
  const stride = samples.length / pixels;
  let target = 0;
  for await (const band of direct.bands()) {
    for (let at = 0; at < band.length; at += channels, target += stride) {
      for (let channel = 0; channel < channels; channel++) samples[target + channel] = band[at + channel];
    }
  }
  const halves = new Uint32Array(keys.sort().buffer);
  let count = 1;
  for (let at = 2; at < halves.length; at += 2) {
    if (halves[at] !== halves[at - 2] || halves[at + 1] !== halves[at - 1]) count++;
  }
  return count;
}

/** One entry for each colour channel, and then for opacity, where 0 is opaque. */
export async function statisticsOf(image: Image): Promise<ChannelStatistics[]> {
  const direct = convertLayout(image, directLayout(image).sample === "f32" ? { sample: "u16" } : {});
  const { channels, layout } = direct;
  const step = layout.sample === "u8" ? BYTE_STEP : 1;
  const histograms = Array.from({ length: channels }, () => new Float64Array(MAX / step + 1));
  for await (const band of direct.bands()) {
    for (const [channel, counts] of histograms.entries()) {
      for (let at = channel; at < band.length; at += channels) counts[band[at]]++;
    }
  }
  if (layout.alpha) histograms[channels - 1].reverse();
  const names = CHANNEL_NAMES[layout.model as keyof typeof CHANNEL_NAMES];
  return histograms.map((counts, channel) => summarise(names[channel] ?? "Opacity", counts, step));
}

function summarise(name: string, counts: Float64Array, step: number): ChannelStatistics {
  const levels = [...counts.entries()].filter(([, count]) => count > 0);
  const total = (term: (value: number) => number): number =>
    levels.reduce((sum, [level, count]) => sum + count * term((level * step) / MAX), 0);
  const pixels = total(() => 1);
  const mean = total((value) => value) / pixels;
  return {
    name,
    depth: levels.reduce((depth, [level]) => depthFor(level * step, depth), 1),
    minimum: (levels[0][0] * step) / MAX,
    maximum: (levels[levels.length - 1][0] * step) / MAX,
    mean,
    standardDeviation: Math.sqrt(total((value) => (value - mean) ** 2) / Math.max(1, pixels - 1)),
  };
}

export { signatureOf } from "./signature.js";
