// The layout of GraphicsMagick's `identify -verbose`, which programs parse by its indentation.
import {
  type Color,
  type Context,
  type Image,
  ORIENTATION_NAMES,
  type Point,
  parseColor,
  SAMPLE_MAX,
  sampleTypeOf,
  settings,
} from "@pixelwright/core";
import { PALETTE_ENTRY_LENGTH } from "@pixelwright/pixels";
import { Stopwatch } from "../stopwatch.js";
import { exifFields } from "./exif.js";
import * as facts from "./facts.js";
import { iptcRecords } from "./iptc.js";
import { type ChannelStatistics, signatureOf, statisticsOf, typeOf } from "./survey.js";

/** A falsy entry is a line that this image does not have. */
type Lines = (string | false | 0 | undefined)[];

const TYPE_WORDS: Readonly<Record<string, string>> = {
  Bilevel: "bilevel",
  Grayscale: "grayscale",
  Palette: "palette",
  TrueColor: "true color",
  ColorSeparation: "color separated",
};
const ORIENTATIONS = ["Unknown", ...ORIENTATION_NAMES];
const UNIT_WORDS = { inch: "pixels/inch", centimeter: "pixels/centimeter", none: "pixels" };
const PROFILE_NAMES: Readonly<Record<string, string>> = { icc: "color", iptc: "iptc" };
const COLOR_NAMES: Readonly<Record<string, string>> = { "#FFFFFF": "white", "#000000": "black" };
/** GraphicsMagick counts the "Exif\0\0" that precedes the profile in a JPEG file. */
const EXIF_PREFIX_BYTES = 6;
const WIDTHS = { channel: 10, statistic: 20, sample: 13, paletteSample: 3 };
const DECIMALS = { sample: 2, fraction: 4 };
const HEX_RADIX = 16;

const indent = (lines: Lines): string[] => lines.flatMap((line) => (line ? `  ${line}` : []));

export async function describeVerbosely(images: readonly Image[], index: number, context: Context): Promise<string> {
  const image = images[index];
  const { origin, changed } = image.metadata;
  const stopwatch = new Stopwatch();
  const pixels = await pixelLines(image);
  const times = stopwatch.read();
  const [format] = context.registry.formatsNamed(origin?.format ?? "");
  const lines = indent([
    format && `Format: ${format.name} (${format.description})`,
    `Geometry: ${image.width}x${image.height}`,
    `Class: ${facts.classOf(image)}`,
    ...pixels,
    ...paletteLines(image),
    ...colorimetryLines(image),
    ...placementLines(image, images.length, context),
    `Compression: ${facts.compressionOf(image)}`,
    ...attributeLines(image),
    `Signature: ${await signatureOf(image)}`,
    ...profileLines(image),
    `Tainted: ${changed ? "True" : "False"}`,
    `User Time: ${facts.formatUserTime(times)}`,
    `Elapsed Time: ${facts.formatElapsed(times)}`,
    `Pixels Per Second: ${facts.formatSize((image.width * image.height) / times.elapsed)}`,
  ]);
  return `Image: ${origin?.name ?? ""}\n${lines.join("\n")}\n`;
}

async function pixelLines(image: Image): Promise<Lines> {
  const type = await typeOf(image);
  const all = await statisticsOf(image);
  const isGray = /^(Bilevel|Grayscale)/.test(type);
  const channels = isGray ? [{ ...all[0], name: "Gray" }, ...all.filter(({ name }) => name === "Opacity")] : all;
  return [
    `Type: ${TYPE_WORDS[type.replace("Matte", "")]}${type.endsWith("Matte") ? " with transparency" : ""}`,
    `Depth: ${Math.max(...channels.map(({ depth }) => depth))} bits-per-pixel component`,
    "Channel Depths:",
    ...indent(channels.map(({ name, depth }) => `${`${name}:`.padEnd(WIDTHS.channel)}${depth} bits`)),
    "Channel Statistics:",
    ...indent(channels.flatMap(statisticsLines)),
  ];
}

function statisticsLines({ name, minimum, maximum, mean, standardDeviation }: ChannelStatistics): Lines {
  const figures = { Minimum: minimum, Maximum: maximum, Mean: mean, "Standard Deviation": standardDeviation };
  const lines = Object.entries(figures).map(([label, value]) => {
    const sample = (value * SAMPLE_MAX.u16).toFixed(DECIMALS.sample).padStart(WIDTHS.sample);
    return `${`${label}:`.padEnd(WIDTHS.statistic)}${sample} (${value.toFixed(DECIMALS.fraction)})`;
  });
  return [`${name}:`, ...indent(lines)];
}

/** Red, green, blue and, if asked for, opacity, out of 255. */
function bytesOf({ red, green, blue, alpha }: Color, withOpacity: boolean): number[] {
  return [red, green, blue, ...(withOpacity ? [1 - alpha] : [])].map((value) => Math.round(value * SAMPLE_MAX.u8));
}

function colorName(color: Color, withOpacity: boolean): string {
  const hex = (bytes: number[]): string =>
    `#${bytes.map((byte) => byte.toString(HEX_RADIX).padStart(2, "0")).join("")}`.toUpperCase();
  return (color.alpha === 1 && COLOR_NAMES[hex(bytesOf(color, false))]) || hex(bytesOf(color, withOpacity));
}

function paletteLines(image: Image): Lines {
  const { palette, layout } = image;
  const size = facts.colormapSize(image);
  if (size === undefined) return [];
  const entry = (index: number): Color => {
    const level = index / (size - 1);
    if (!palette) return { red: level, green: level, blue: level, alpha: 1 };
    const samples = palette.subarray(index * PALETTE_ENTRY_LENGTH, (index + 1) * PALETTE_ENTRY_LENGTH);
    const [red, green, blue, alpha] = Array.from(samples, (sample) => sample / SAMPLE_MAX[sampleTypeOf(palette)]);
    return { red, green, blue, alpha };
  };
  // The ramp of a deep grey image would fill 65,536 lines and say nothing.
  const listed = palette || size <= SAMPLE_MAX.u8 + 1 ? size : 0;
  const entries = Array.from({ length: listed }, (_, index) => {
    const tuple = bytesOf(entry(index), layout.alpha).map((byte) => String(byte).padStart(WIDTHS.paletteSample));
    return `${index}: (${tuple.join(",")})\t  ${colorName(entry(index), layout.alpha)}`;
  });
  return [`Colors: ${size}`, ...indent(entries)];
}

function colorimetryLines({ metadata: { intent, gamma, chromaticity } }: Image): Lines {
  const point = ({ x, y }: Point): string => `(${facts.formatNumber(x)},${facts.formatNumber(y)})`;
  const primaries = chromaticity && [
    `red primary: ${point(chromaticity.red)}`,
    `green primary: ${point(chromaticity.green)}`,
    `blue primary: ${point(chromaticity.blue)}`,
    `white point: ${point(chromaticity.white)}`,
  ];
  return [
    intent && `Rendering-Intent: ${intent.toLowerCase()}`,
    gamma && `Gamma: ${facts.formatNumber(gamma)}`,
    primaries && "Chromaticity:",
    ...indent(primaries ?? []),
  ];
}

function placementLines(image: Image, count: number, context: Context): Lines {
  const {
    resolution,
    origin,
    interlace = "None",
    orientation = 0,
    background,
    dispose,
    delay,
    iterations,
    scene = 0,
  } = image.metadata;
  const { alpha } = image.layout;
  const recorded = (name: string): Color | undefined => parseColor(image.metadata.attributes.get(name) ?? "");
  const density =
    resolution?.x &&
    `${facts.formatNumber(resolution.x)}x${facts.formatNumber(resolution.y)} ${UNIT_WORDS[resolution.unit]}`;
  return [
    density && `Resolution: ${density}`,
    `Filesize: ${facts.formatSize(origin?.bytes ?? 0)}`,
    `Interlace: ${interlace === "None" ? "No" : interlace}`,
    `Orientation: ${ORIENTATIONS[orientation]}`,
    `Background Color: ${colorName(background ?? context.setting(settings.background), alpha)}`,
    `Border Color: ${colorName(recorded("border-color") ?? context.setting(settings.borderColor), alpha)}`,
    `Matte Color: ${colorName(recorded("matte-color") ?? context.setting(settings.matteColor), alpha)}`,
    `Page geometry: ${facts.formatRectangle(facts.pageOf(image))}`,
    "Compose: Over",
    `Dispose: ${dispose ?? "Undefined"}`,
    delay && `Delay: ${Math.round(delay)}`,
    iterations !== 1 && `Iterations: ${iterations ?? 0}`,
    count > 1 ? `Scene: ${scene} of ${count}` : scene && `Scene: ${scene}`,
  ];
}

function attributeLines(image: Image): Lines {
  const { attributes, quality, origin } = image.metadata;
  const lacksQuality = quality !== undefined && origin?.format === "JPEG" && !facts.attributeOf(image, "JPEG-Quality");
  const lines = [...attributes].map(
    ([name, value]) => `${name.replace(/^./, (first) => first.toUpperCase())}: ${value}`,
  );
  return [lacksQuality && `JPEG-Quality: ${quality}`, ...lines];
}

function profileLines(image: Image): Lines {
  // Programs use these as keys, so they are split exactly as GraphicsMagick does: "GPS Info", "Focal PlaneX Resolution".
  const spaced = (name: string): string => (name.startsWith("0x") ? name : name.replace(/(?<=.)(?=[A-Z][a-z])/g, " "));
  return [...image.metadata.profiles].flatMap(([name, { length }]) => {
    const size = name === "exif" ? length + EXIF_PREFIX_BYTES : length;
    const heading = `Profile-${PROFILE_NAMES[name] ?? name.toUpperCase()}: ${size} bytes`;
    if (name === "exif")
      return [heading, ...indent(exifFields(image).map((field) => `${spaced(field.name)}: ${field.text}`))];
    if (name === "iptc")
      return [heading, ...iptcRecords(image).flatMap((record) => [`  ${record.name}:`, record.text])];
    return heading;
  });
}
