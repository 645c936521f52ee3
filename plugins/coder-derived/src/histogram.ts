// A graph of red, green and blue, whose comment lists each colour with its count.
import { type Coder, type Context, Image, SAMPLE_MAX, type Size, settings } from "@pixelwright/core";
import { bandsFromRows, conform, convertLayout } from "@pixelwright/pixels";

const DEFAULT_SIZE = { x: 256, y: 200 };
const CHANNELS = 3;
const LEVELS = SAMPLE_MAX.u8 + 1;
const MOST_COLORS_LISTED = 2 ** 20;
const COUNT_WIDTH = 10;
const HEX_RADIX = 16;

interface Counts {
  /** For each of 256 levels, a count for each channel. */
  readonly levels: Float64Array;
  /** By a number whose digits, in the base of the samples' range, are the colour's. */
  readonly colors: Map<number, number>;
}

async function count(image: Image): Promise<Counts> {
  const base = SAMPLE_MAX[image.layout.sample] + 1;
  const levels = new Float64Array(LEVELS * CHANNELS);
  const colors = new Map<number, number>();
  for await (const band of image.bands()) {
    for (let at = 0; at < band.length; at += CHANNELS) {
      let key = 0;
      for (let channel = 0; channel < CHANNELS; channel++) {
        levels[Math.floor((band[at + channel] * LEVELS) / base) * CHANNELS + channel]++;
        key = key * base + band[at + channel];
      }
      if (colors.size <= MOST_COLORS_LISTED) colors.set(key, (colors.get(key) ?? 0) + 1);
    }
  }
  return { levels, colors };
}

function listOf(colors: Counts["colors"], max: number): string {
  const base = max + 1;
  const lines = Array.from(Float64Array.from(colors.keys()).sort(), (key) => {
    const samples = [base * base, base, 1].map((weight) => Math.floor(key / weight) % base);
    const decimal = samples.map((sample) => String(sample).padStart(String(max).length));
    const hex = key.toString(HEX_RADIX).padStart(CHANNELS * max.toString(HEX_RADIX).length, "0");
    return `${String(colors.get(key)).padStart(COUNT_WIDTH)}: (${decimal.join(",")})    #${hex.toUpperCase()}\n`;
  });
  return `\n${lines.join("")}`;
}

/** Each column is as high as the commonest of the levels that it covers. */
function graphOf(levels: Float64Array, { width, height }: Size): Image {
  const highest = Math.max(...levels);
  const bars = new Float64Array(width * CHANNELS).map((_, at) => {
    const x = Math.floor(at / CHANNELS);
    let most = 0;
    for (let level = Math.floor((x * LEVELS) / width); level < ((x + 1) * LEVELS) / width; level++) {
      most = Math.max(most, levels[level * CHANNELS + (at % CHANNELS)]);
    }
    return Math.round((most * height) / highest);
  });
  const shape = { width, height, layout: { model: "rgb", sample: "u8", alpha: false } } as const;
  const bands = bandsFromRows(shape, () => (row, y) => {
    for (let at = 0; at < row.length; at++) row[at] = bars[at] >= height - y ? SAMPLE_MAX.u8 : 0;
  });
  return new Image({ ...shape, bands });
}

/** As in GraphicsMagick, the `density` setting gives it. */
function graphSize(context: Context): Size {
  const { x, y } = context.setting(settings.density) ?? DEFAULT_SIZE;
  const size = { width: Math.max(1, Math.round(x)), height: Math.max(1, Math.round(y)) };
  context.limits.checkSize(size.width, size.height);
  return size;
}

const coder: Coder = {
  async write([original], sink, context) {
    const colored = await conform(original, { models: ["rgb"], samples: ["u8", "u16"], alpha: true }, context);
    const image = convertLayout(colored, { alpha: false });
    const { levels, colors } = await count(image);
    const attributes = new Map<string, string>();
    if (colors.size <= MOST_COLORS_LISTED) {
      attributes.set("comment", listOf(colors, SAMPLE_MAX[image.layout.sample]));
    } else {
      context.warn(
        `the histogram has no list, since there are over ${MOST_COLORS_LISTED} colours; -colors makes fewer`,
      );
    }
    await context.encode(
      [graphOf(levels, graphSize(context)).withMetadata({ attributes, compression: "RLE" })],
      sink,
      "MIFF",
    );
  },
};

export default coder;
