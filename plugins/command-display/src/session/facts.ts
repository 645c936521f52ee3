import { type ColorModel, type Image, type Point, SAMPLE_MAX, usage } from "@pixelwright/core";
import { intersect, readAll, withoutPalette } from "@pixelwright/pixels";
import type { Facts, PixelReading } from "../page/protocol.js";
import { type Frame, forScreen, toBitmap } from "./frame.js";

const LETTERS: Readonly<Record<ColorModel, string>> = { gray: "Y", rgb: "RGB", cmyk: "CMYK", palette: "RGB" };
const MODEL_NAMES: Readonly<Record<ColorModel, string>> = {
  gray: "Grey",
  rgb: "RGB",
  cmyk: "CMYK",
  palette: "Palette",
};
const SCREEN_CHANNELS = 4;
const BITS_IN_BYTE = 8;
const COLOR_COUNT = 2 ** 24;
const FLOAT_DIGITS = 4;
const LONGEST_TEXT = 2000;

export async function readPixel(frame: Frame, { x, y }: Point): Promise<PixelReading> {
  const { width, height } = frame.image;
  const area = intersect({ x, y, width: 1, height: 1 }, { x: 0, y: 0, width, height });
  if (!area) throw usage("the point lies outside the picture");
  const pixel = withoutPalette(await frame.part(area));
  const letters = `${LETTERS[pixel.layout.model]}A`;
  const samples = Array.from(await readAll(pixel, frame.context), (sample) => Number(sample.toFixed(FLOAT_DIGITS)));
  const { rgba } = await toBitmap(pixel, frame.context);
  return {
    text: samples.map((sample, channel) => `${letters[channel]} ${sample}`).join("  "),
    color: `#${Buffer.from(rgba).toString("hex")}`,
  };
}

export async function factsOf(frame: Frame): Promise<Facts> {
  const { histogram, colors } = await survey(frame);
  const rows = rowsOf(frame.image, colors).flatMap(([name, value]) =>
    value ? [[name, String(value).slice(0, LONGEST_TEXT)] as const] : [],
  );
  return { rows, histogram };
}

function rowsOf({ width, height, layout, depth, metadata }: Image, colors: number): [string, unknown][] {
  const { origin, resolution, profiles, attributes } = metadata;
  const unit = resolution?.unit === "none" ? "" : ` per ${resolution?.unit}`;
  return [
    ["File", origin?.name],
    ["Format", origin?.format],
    ["File size", origin && `${origin.bytes.toLocaleString("en")} bytes`],
    ["Size", `${width} × ${height}`],
    [
      "Pixels",
      `${metadata.colorspace ?? MODEL_NAMES[layout.model]}${layout.alpha ? " with alpha" : ""}, ${depth} bits`,
    ],
    [depth > BITS_IN_BYTE ? "Colours at 8 bits" : "Colours", colors.toLocaleString("en")],
    ["Resolution", resolution && `${resolution.x} × ${resolution.y}${unit}`],
    ["Compression", metadata.compression],
    ["Quality", metadata.quality],
    ["Delay", metadata.delay && `${metadata.delay}/100 s`],
    ["Profiles", [...profiles.keys()].join(", ")],
    ...attributes,
  ];
}

async function survey({ image, context }: Frame): Promise<{ histogram: number[][]; colors: number }> {
  const [reds, greens, blues] = Array.from(LETTERS.rgb, () => new Array<number>(SAMPLE_MAX.u8 + 1).fill(0));
  const seen = new Uint8Array(COLOR_COUNT);
  let colors = 0;
  for await (const band of (await forScreen(image, context)).bands()) {
    for (let at = 0; at < band.length; at += SCREEN_CHANNELS) {
      const red = band[at];
      const green = band[at + 1];
      const blue = band[at + 2];
      reds[red]++;
      greens[green]++;
      blues[blue]++;
      const color = (((red << BITS_IN_BYTE) | green) << BITS_IN_BYTE) | blue;
      colors += 1 - seen[color];
      seen[color] = 1;
    }
    await context.pause();
  }
  return { histogram: [reds, greens, blues], colors };
}
