// What a page's samples mean: from stored samples to one of the kernel's layouts.
import {
  allocateSamples,
  type ColorModel,
  type Context,
  corrupt,
  type Layout,
  type Palette,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Samples,
  sampleTypeOf,
  unsupported,
} from "@pixelwright/core";
import { divideByAlpha, PALETTE_ENTRY_LENGTH, unpackPalette } from "@pixelwright/pixels";
import { copyChannels, invertColors } from "../channels.js";
import { sampleTypeOfStorage } from "../samples.js";
import { colorSamplesOf } from "../storage.js";
import { INK_SET_CMYK, PHOTOMETRIC, SAMPLE_FORMAT, TAG } from "../structure/tags.js";
import { labConverter } from "./lab.js";
import type { Page } from "./page.js";
import { yCbCrConverter } from "./ycbcr.js";

export interface Interpretation {
  readonly layout: Layout;
  readonly palette?: Palette;
  readonly depth: number;
  /** It may work in place. */
  convert(stored: Samples): Samples;
}

type Step = (samples: Samples) => void;

const RGB_CHANNELS = 3;
const BYTE_BITS = 8;
/** An 8-bit value times this is the same level in 16 bits. */
const WIDENING = 257;

const MODELS: Record<number, ColorModel | undefined> = {
  [PHOTOMETRIC.whiteIsZero]: "gray",
  [PHOTOMETRIC.blackIsZero]: "gray",
  [PHOTOMETRIC.mask]: "gray",
  [PHOTOMETRIC.rgb]: "rgb",
  [PHOTOMETRIC.separated]: "cmyk",
  [PHOTOMETRIC.yCbCr]: "rgb",
  [PHOTOMETRIC.cieLab]: "rgb",
  [PHOTOMETRIC.iccLab]: "rgb",
};

export const isLab = ({ photometric }: Page): boolean =>
  photometric === PHOTOMETRIC.cieLab || photometric === PHOTOMETRIC.iccLab;

export async function interpretationOf(page: Page, context: Context): Promise<Interpretation> {
  const { photometric, directory, samplesPerPixel, alpha } = page;
  if (photometric === PHOTOMETRIC.palette) return paletteInterpretation(page);
  const model = MODELS[photometric];
  if (!model) throw unsupported(`photometric interpretation ${photometric}, such as raw sensor data, is not supported`);
  if (model === "cmyk" && (await directory.integer(TAG.inkSet, INK_SET_CMYK)) !== INK_SET_CMYK) {
    throw unsupported("inks other than cyan, magenta, yellow and black are not supported");
  }
  const colors = colorSamplesOf(photometric);
  const channels = colors + (alpha ? 1 : 0);
  const steps = await colorSteps(page, context);
  const convert = (samples: Samples): Samples => {
    for (const step of steps) step(samples);
    if (channels === samplesPerPixel) return samples;
    const pixels = samples.length / samplesPerPixel;
    copyChannels({ samples, start: 0, step: samplesPerPixel }, { samples, start: 0, step: channels }, pixels, channels);
    return samples.subarray(0, pixels * channels);
  };
  const sample = sampleTypeOfStorage(page);
  const isComputed = alpha === "associated" || photometric === PHOTOMETRIC.yCbCr;
  const depth = Math.min(SAMPLE_BITS[sample], isComputed ? Math.max(page.bits, BYTE_BITS) : page.bits);
  return { layout: { model, sample, alpha: alpha !== undefined }, depth, convert };
}

async function colorSteps(page: Page, context: Context): Promise<Step[]> {
  const { photometric, scheme } = page;
  const shape = { colors: colorSamplesOf(photometric), channels: page.samplesPerPixel };
  const steps: Step[] = [];
  if (page.sampleFormat === SAMPLE_FORMAT.signed && !page.range && !isLab(page)) {
    steps.push(negativeWatch(page, context));
  }
  if (photometric === PHOTOMETRIC.whiteIsZero) steps.push((samples) => invertColors(samples, shape));
  if (photometric === PHOTOMETRIC.yCbCr && (page.planar || !scheme.convertsColor)) {
    steps.push(await yCbCrConverter(page));
  }
  if (isLab(page)) steps.push(labConverter(page));
  if (page.alpha === "associated") steps.push((samples) => divideByAlpha(samples, shape.channels, shape.colors));
  return steps;
}

/** Signed samples keep their bits, as in GraphicsMagick. That is right for all but negative ones, so those get a warning. */
function negativeWatch({ directory }: Page, context: Context): Step {
  let warned = false;
  return (samples) => {
    const middle = SAMPLE_MAX[sampleTypeOf(samples)] / 2;
    if (warned || !samples.some((sample) => sample > middle)) return;
    warned = true;
    const wayOut = "give their range with -define tiff:min-sample-value and tiff:max-sample-value";
    context.warn(`${directory.file.source.name}: negative samples are read as large unsigned ones; ${wayOut}`);
  };
}

async function readColorMap({ directory, bits, sampleFormat, range }: Page): Promise<Palette> {
  if (bits > SAMPLE_BITS.u16 || sampleFormat === SAMPLE_FORMAT.float || range) {
    throw unsupported("a palette is supported only with unsigned indexes of up to 16 bits");
  }
  const expected = RGB_CHANNELS * 2 ** bits;
  const levels = Uint16Array.from(await directory.numbers(TAG.colorMap, expected));
  if (levels.length < expected) throw corrupt(`expected a colour map of ${expected} values, found ${levels.length}`);
  // Early writers stored 8-bit levels without scaling them, which would otherwise read as a black picture.
  const isUnscaled = levels.every((level) => level <= SAMPLE_MAX.u8);
  const fitsBytes = isUnscaled || levels.every((level) => level % WIDENING === 0);
  return unpackPalette(fitsBytes ? Uint8Array.from(levels) : levels, "rgb", { planar: true });
}

async function paletteInterpretation(page: Page): Promise<Interpretation> {
  const palette = await readColorMap(page);
  const sample = sampleTypeOf(palette);
  const depth = SAMPLE_BITS[sample];
  if (!page.alpha) {
    const layout = { model: "palette", sample: sampleTypeOfStorage(page), alpha: false } as const;
    return { layout, palette, depth, convert: (indexes) => indexes };
  }
  // Here each pixel has an alpha of its own, which a palette cannot express.
  const alphaScale = SAMPLE_MAX[sample] / (2 ** page.bits - 1);
  const convert = (stored: Samples): Samples => {
    const target = allocateSamples(sample, (stored.length / page.samplesPerPixel) * PALETTE_ENTRY_LENGTH);
    for (let at = 0, out = 0; at < stored.length; at += page.samplesPerPixel) {
      const entry = stored[at] * PALETTE_ENTRY_LENGTH;
      for (let channel = 0; channel < RGB_CHANNELS; channel++) target[out++] = palette[entry + channel];
      target[out++] = Math.round(stored[at + 1] * alphaScale);
    }
    if (page.alpha === "associated") divideByAlpha(target, PALETTE_ENTRY_LENGTH);
    return target;
  };
  return { layout: { model: "rgb", sample, alpha: true }, depth, convert };
}
