// Work on pixels that one plugin does for the others.
import { type Context, defineToken, type Image, type OperationResult } from "@pixelwright/core";

export interface QuantizeOptions {
  /** The most entries that the palette may have. */
  readonly colors: number;
  /** Left out, the `dither` setting decides. */
  readonly dither?: boolean;
  /** `binary` allows one wholly transparent entry and no partly transparent ones. The default is `full`. */
  readonly alpha?: "full" | "binary";
  /** Asks for classic k-means: k-means++ from a fixed seed, and at most this many rounds. */
  readonly kMeansRounds?: number;
}

export interface Quantizer {
  /** Palette images that share one palette. Images with no more than `colors` colours keep them exactly. */
  quantize(images: readonly Image[], options: QuantizeOptions, context: Context): Promise<Image[]>;
  /** An 8-bit grey image of depth 1, with only black and white. */
  toBilevel(image: Image, context: Context): Promise<Image>;
}
export const Quantizer = defineToken<Quantizer>("quantizer");

export interface ColorSpaces {
  /** Brings an image whose metadata names a `colorspace` back to RGB. */
  toRgb(image: Image, context: Context): Promise<Image>;
}
export const ColorSpaces = defineToken<ColorSpaces>("color-spaces");

export interface IccTransform {
  /** The image with its colours carried from one ICC profile to another, by the intent in its metadata. */
  convert(image: Image, from: Uint8Array, to: Uint8Array, context: Context): Promise<Image>;
}
export const IccTransform = defineToken<IccTransform>("icc-transform");

/** In pixels. */
export interface TextMetrics {
  /** How far the widest line advances. */
  readonly width: number;
  /** Of all the lines. */
  readonly height: number;
  /** How far the font reaches above the baseline. */
  readonly ascent: number;
  /** How far the font reaches below the baseline, as a positive number. */
  readonly descent: number;
  readonly lineHeight: number;
  /** The advance of the font's widest glyph. */
  readonly maxAdvance: number;
}

/** Measures a text in the `font`, `pointsize` and `density` of the context's settings. */
export type TextMeasurer = (text: string, context: Context) => Promise<TextMetrics>;
export const TextMeasurer = defineToken<TextMeasurer>("text-measurer");

/** Gets the whole list of images, and the words after the `=` of `-process name=a,b`. */
export type ProcessModule = (images: readonly Image[], words: readonly string[], context: Context) => OperationResult;

/** The modules of `-process`, each under its provider's name. */
export const ProcessModules = defineToken<ProcessModule>("process module");
