import { type Context, type Image, SAMPLE_MAX, type Samples, usage } from "@pixelwright/core";
import { convertLayout, inRgbSpace, type ProcessModule, rowsOf } from "@pixelwright/pixels";

const CHANNELS = 3;
const MAX = SAMPLE_MAX.u16;
const HEX_RADIX = 16;
const HEX_DIGITS = 4;

class Statistics {
  #count = 0;
  #sum = 0;
  #sumOfSquares = 0;

  add(value: number): void {
    this.#count++;
    this.#sum += value;
    this.#sumOfSquares += value * value;
  }

  attributes(prefix: string): [string, string][] {
    const mean = this.#sum / this.#count;
    const deviation = Math.sqrt(Math.max(0, this.#sumOfSquares / this.#count - mean * mean));
    return [
      [`${prefix}Mean`, mean.toFixed(0)],
      [`${prefix}Stddev`, deviation.toFixed(0)],
    ];
  }
}

function cornerAttributes(edge: string, row: Samples): [string, string][] {
  const hex = (pixel: Samples): string =>
    `#${Array.from(pixel, (sample) => sample.toString(HEX_RADIX).padStart(HEX_DIGITS, "0")).join("")}`;
  return [
    [`${edge}LeftColor`, hex(row.subarray(0, CHANNELS))],
    [`${edge}RightColor`, hex(row.subarray(-CHANNELS))],
  ];
}

/** Brightness and saturation are those of HSL, out of 65535. */
async function analyzeOne(image: Image, context: Context): Promise<Image> {
  const rgb = convertLayout(await inRgbSpace(image, context), { model: "rgb", sample: "u16", alpha: false });
  const found: [string, string][] = [];
  const brightness = new Statistics();
  const saturation = new Statistics();
  let y = 0;
  for await (const row of rowsOf(rgb)) {
    if (y === 0) found.push(...cornerAttributes("Top", row));
    if (++y === image.height) found.push(...cornerAttributes("Bottom", row));
    for (let at = 0; at < row.length; at += CHANNELS) {
      const high = Math.max(row[at], row[at + 1], row[at + 2]);
      const low = Math.min(row[at], row[at + 1], row[at + 2]);
      brightness.add((high + low) / 2);
      saturation.add(high === low ? 0 : (MAX * (high - low)) / (MAX - Math.abs(high + low - MAX)));
    }
  }
  found.push(...brightness.attributes("Brightness"), ...saturation.attributes("Saturation"));
  return image.withMetadata({ attributes: new Map([...image.metadata.attributes, ...found]) });
}

export const analyze: ProcessModule = async (images, words, context) => {
  if (words.length > 0) throw usage(`-process analyze: expected no arguments, found ${words.join(",")}`);
  const results: Image[] = [];
  for (const image of images) results.push(await analyzeOne(image, context));
  return results;
};
