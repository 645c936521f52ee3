import assert from "node:assert/strict";
import {
  allocateSamples,
  type ColorModel,
  channelCount,
  Image,
  type Layout,
  type Metadata,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Samples,
} from "@pixelwright/core";
import { fromSamples, PALETTE_ENTRY_LENGTH } from "@pixelwright/pixels";
import { seededRandom } from "./random.js";
import { sameSamples } from "./raster.js";

/** The model, `a` for alpha, and the bits of a sample, where 32 is floating point: `gray8`, `rgba16`, `cmyk32`. */
export type LayoutName = `${Exclude<ColorModel, "palette">}${"" | "a"}${8 | 16 | 32}` | `palette${"" | "a"}8`;

function everyLayout(): Layout[] {
  const direct = (["gray", "rgb", "cmyk"] as const).flatMap((model) =>
    (["u8", "u16", "f32"] as const).map((sample) => ({ model, sample })),
  );
  const kinds = [...direct, { model: "palette", sample: "u8" } as const];
  return kinds.flatMap((kind) => [false, true].map((alpha) => ({ ...kind, alpha })));
}

export const nameOf = ({ model, alpha, sample }: Layout): LayoutName =>
  `${model}${alpha ? "a" : ""}${SAMPLE_BITS[sample]}` as LayoutName;

export const LAYOUTS = Object.fromEntries(everyLayout().map((layout) => [nameOf(layout), layout])) as Readonly<
  Record<LayoutName, Layout>
>;

export interface PictureOptions {
  readonly width?: number;
  readonly height?: number;
  /** The default is `rgb8`. */
  readonly layout?: LayoutName | Layout;
  /** `smooth`, the default, has slopes and flat areas. `bilevel` has only black and white, and is opaque. */
  readonly content?: "smooth" | "noise" | "bilevel";
  readonly seed?: number;
  readonly metadata?: Partial<Metadata>;
}

/** A channel's value at a pixel, from 0 to 1. */
type Pattern = (x: number, y: number, channel: number) => number;

const DEFAULT_SIZE = { width: 19, height: 11 };
const PALETTE_ENTRIES = 16;
/** Radians for each pixel: gentle enough for a lossy format, and unequal so that a turned picture differs. */
const SLOPE = { x: 0.13, y: 0.21 };
const CHANNEL_PHASE = 1.7;
/** The wave overshoots the range and is clipped, which gives run-length coders some runs. */
const AMPLITUDE = 0.55;
const MIDDLE = 0.5;

function patternFor({ content = "smooth", seed = 0 }: PictureOptions): Pattern {
  if (content === "noise") return seededRandom(seed);
  return (x, y, channel) => {
    const wave = Math.sin(x * SLOPE.x + y * SLOPE.y + channel * CHANNEL_PHASE + seed);
    return Math.min(1, Math.max(0, MIDDLE + AMPLITUDE * wave));
  };
}

function paint(width: number, height: number, layout: Layout, max: number, pattern: Pattern): Samples {
  const channels = channelCount(layout);
  return allocateSamples(layout.sample, width * height * channels).map((_, at) => {
    const pixel = Math.floor(at / channels);
    const value = max * pattern(pixel % width, Math.floor(pixel / width), at % channels);
    return layout.sample === "f32" ? value : Math.round(value);
  });
}

/** Black and white in any model: the same value in every colour channel, and full alpha. */
function bilevelPattern(layout: Layout, seed = 0): Pattern {
  const random = seededRandom(seed);
  const alphaChannel = layout.alpha && layout.model !== "palette" ? channelCount(layout) - 1 : -1;
  let level = 0;
  return (_x, _y, channel) => {
    if (channel === 0 && random() < MIDDLE * MIDDLE) level = 1 - level;
    return channel === alphaChannel ? 1 : level;
  };
}

function paletteFor({ alpha }: Layout, { content }: PictureOptions): Uint8Array {
  const max = SAMPLE_MAX.u8;
  if (content === "bilevel") return Uint8Array.of(0, 0, 0, max, max, max, max, max);
  const smooth = patternFor({});
  const pattern: Pattern = (entry, _y, channel) => {
    if (channel < PALETTE_ENTRY_LENGTH - 1) return smooth(entry, 0, channel);
    return alpha && entry === PALETTE_ENTRIES - 1 ? 0 : 1;
  };
  return paint(PALETTE_ENTRIES, 1, LAYOUTS.rgba8, max, pattern) as Uint8Array;
}

/** A picture that depends on nothing but the options. By default it is 19x11. */
export function makePicture(options: PictureOptions = {}): Image {
  const { width = DEFAULT_SIZE.width, height = DEFAULT_SIZE.height, layout: wanted = "rgb8", metadata } = options;
  const layout = typeof wanted === "string" ? LAYOUTS[wanted] : wanted;
  assert(layout, `expected one of the layouts ${Object.keys(LAYOUTS).join(", ")}, found ${wanted}`);
  const palette = layout.model === "palette" ? paletteFor(layout, options) : undefined;
  const max = palette ? palette.length / PALETTE_ENTRY_LENGTH - 1 : SAMPLE_MAX[layout.sample];
  const pattern = options.content === "bilevel" ? bilevelPattern(layout, options.seed) : patternFor(options);
  return fromSamples({ width, height, layout, palette, metadata }, paint(width, height, layout, max, pattern));
}

/** The picture as the strictest source gives it: `rows` at a time in one buffer, which its reader must not change. */
export function inLentBands(picture: Image, rows: number): Image {
  async function* bands(): AsyncGenerator<Samples> {
    const buffer = allocateSamples(picture.layout.sample, rows * picture.rowLength);
    for await (const whole of picture.bands()) {
      for (let at = 0; at < whole.length; at += buffer.length) {
        const original = whole.subarray(at, at + buffer.length);
        const band = buffer.subarray(0, original.length);
        band.set(original);
        yield band;
        assert(sameSamples(band, original), "a band of the input was written to, but bands are only lent");
      }
    }
  }
  return new Image({ ...picture, palette: picture.palette?.slice(), bands });
}
