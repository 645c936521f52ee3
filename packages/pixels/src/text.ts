import { type Context, defineToken } from "@pixelwright/core";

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
