import { colorChannelCount, defineOperation, param, SAMPLE_MAX, type Samples, usage } from "@pixelwright/core";
import { type RowWindow, slideWindow, virtualPixelsFor, withoutPalette } from "@pixelwright/pixels";
import { FULL } from "../arithmetic.js";

const LARGEST_SIDE = 1001;
const PERCENT = 100;

export const adaptiveThreshold = defineOperation({
  summary: "Threshold each colour channel against the mean of its neighbourhood, which evens out lighting.",
  parameters: {
    width: param.integer({ min: 1, max: LARGEST_SIDE }).default(3).describe("The width of the neighbourhood."),
    height: param.integer({ min: 1, max: LARGEST_SIDE }).optional().describe("Its height; by default its width."),
    offset: param
      .number({ min: -1, max: 1 })
      .default(0)
      .describe("Added to the mean. On the command line it is a percentage, or out of 65535."),
  },
  primary: "width",
  option: {
    syntax: "-lat <width>x<height>+<offset>",
    parse([text]) {
      const [, width, height, offset = "0"] = /^(\d+)(?:x(\d+))?([+-][\d.]+)?%?$/i.exec(text.trim()) ?? [];
      if (width === undefined) throw usage(`-lat: expected <width>x<height>+<offset>, found ${JSON.stringify(text)}`);
      return { width, height, offset: Number(offset) / (text.includes("%") ? PERCENT : FULL) };
    },
  },
  apply(original, { width, height = width, offset }, context) {
    // Wide black areas would turn white, since they are no darker than their own mean.
    if (original.layout.model === "gray" && original.depth === 1) return original;
    const image = withoutPalette(original);
    const options = { margin: { x: width >> 1, y: height >> 1 }, outside: virtualPixelsFor(image.layout, context) };
    const rule = {
      width,
      height,
      offset,
      colors: colorChannelCount(image.layout),
      max: SAMPLE_MAX[image.layout.sample],
    };
    async function* bands(): AsyncGenerator<Samples> {
      for await (const window of slideWindow(image, options, context)) yield cutWindow(window, rule);
    }
    return image.derive({ bands });
  },
});

interface Rule {
  readonly width: number;
  readonly height: number;
  readonly offset: number;
  readonly colors: number;
  readonly max: number;
}

/** Running sums down the columns and then along the row keep the cost of a pixel independent of the neighbourhood. */
function cutWindow(window: RowWindow, rule: Rule): Samples {
  const { samples, stride, rows, channels } = window;
  const rowLength = window.width * channels;
  const target = samples.slice(0, rows * rowLength);
  const columns = new Float64Array(stride);
  const addRow = (row: number, sign: number): void => {
    for (let at = 0; at < stride; at++) columns[at] += sign * samples[row * stride + at];
  };
  // A side of even length reaches a pixel further right or down than left or up, so the margin's first goes unused.
  const [left, top] = [1 - (rule.width % 2), 1 - (rule.height % 2)];
  const reached = columns.subarray(left * channels);
  for (let row = 0; row < rule.height - 1; row++) addRow(top + row, 1);
  for (let row = 0; row < rows; row++) {
    addRow(top + row + rule.height - 1, 1);
    const centre = (row + (rule.height >> 1)) * stride + (rule.width >> 1) * channels;
    const output = target.subarray(row * rowLength, (row + 1) * rowLength);
    output.set(samples.subarray(centre, centre + rowLength));
    for (let channel = 0; channel < rule.colors; channel++) cutChannel(output, reached, channel, channels, rule);
    addRow(top + row, -1);
  }
  return target;
}

function cutChannel(row: Samples, columns: Float64Array, channel: number, channels: number, rule: Rule): void {
  const reach = (rule.width - 1) * channels;
  let sum = 0;
  for (let at = channel; at < channel + reach; at += channels) sum += columns[at];
  for (let at = channel; at < row.length; at += channels) {
    sum += columns[at + reach];
    row[at] = row[at] > sum / (rule.width * rule.height) + rule.offset * rule.max ? rule.max : 0;
    sum -= columns[at];
  }
}
