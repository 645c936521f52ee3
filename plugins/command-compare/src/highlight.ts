import {
  type Color,
  type Context,
  defineOperation,
  type Image,
  param,
  SAMPLE_MAX,
  type Samples,
} from "@pixelwright/core";
import { bandsFromRows, colorToPixel, convertLayout, luma, RowCursor } from "@pixelwright/pixels";
import { comparable } from "./comparable.js";

const RGB_CHANNELS = 3;
const TINT_OPACITY = 0.25;
const ROUNDING = 0.5;

/** Matching rows of the two images, and the colour to mark with. */
interface Rows {
  readonly found: Samples;
  readonly expected: Samples;
  readonly mark: Samples;
  readonly max: number;
  readonly hasAlpha: boolean;
}

/** One channel of the mark for the pixel that starts at `at`. */
type Style = (rows: Rows, at: number, channel: number) => number;

const intensity = (row: Samples, at: number): number => luma(row[at], row[at + 1], row[at + 2]);

const STYLES = {
  Assign: ({ mark }, _at, channel) => mark[channel],
  Threshold: ({ found, expected, max }, at) => (intensity(found, at) > intensity(expected, at) ? max : 0),
  Tint({ found, mark, max, hasAlpha }, at, channel) {
    const showing = (1 - TINT_OPACITY) * (hasAlpha ? found[at + RGB_CHANNELS] / max : 1);
    return (mark[channel] * TINT_OPACITY + found[at + channel] * showing) / (TINT_OPACITY + showing) + ROUNDING;
  },
  XOR: ({ found, mark }, at, channel) => found[at + channel] ^ mark[channel],
} satisfies Record<string, Style>;

type StyleName = keyof typeof STYLES;

export const styleParameter = param.choice(Object.keys(STYLES) as StyleName[]).default("Tint");
export const colorParameter = param.color().default("#f1001e");

export const highlightDifferences = defineOperation({
  summary: "Mark the pixels that differ from those of another image.",
  parameters: {
    reference: param.image().describe("An image of the same size."),
    style: styleParameter.describe("Threshold marks lighter pixels white and others black; the rest use the colour."),
    color: colorParameter.describe("The colour of the marks."),
  },
  primary: "reference",
  async apply(image, { reference, ...marks }, context) {
    const [opened] = await context.open(reference);
    return highlight(opened, image, marks, context);
  },
});

export async function highlight(
  first: Image,
  second: Image,
  { style, color }: { readonly style: StyleName; readonly color: Color },
  context: Context,
): Promise<Image> {
  const pair = await comparable(first, second, context);
  // XOR needs integers.
  const sample = pair[0].layout.sample === "u8" ? "u8" : "u16";
  const [reference, image] = pair.map((member) => convertLayout(member, { sample }));
  const layout = { ...image.layout, alpha: false };
  const constants = { mark: colorToPixel(color, layout), max: SAMPLE_MAX[sample], hasAlpha: image.layout.alpha };
  const bands = bandsFromRows({ ...image, layout }, () => {
    const [expected, found] = [reference, image].map((member) => new RowCursor(member, context));
    return async (row, y) => {
      markRow({ ...constants, expected: await expected.row(y), found: await found.row(y) }, STYLES[style], row);
    };
  });
  return image.derive({ layout, bands });
}

function markRow(rows: Rows, style: Style, target: Samples): void {
  const { found, expected } = rows;
  const channels = RGB_CHANNELS + Number(rows.hasAlpha);
  for (let at = 0, out = 0; at < found.length; at += channels) {
    let differs = false;
    for (let sample = at; sample < at + channels; sample++) differs ||= found[sample] !== expected[sample];
    for (let channel = 0; channel < RGB_CHANNELS; channel++) {
      target[out++] = differs ? style(rows, at, channel) : found[at + channel];
    }
  }
}
