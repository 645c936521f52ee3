import { colorChannelCount, type Layout, SAMPLE_MAX, type Samples } from "@pixelwright/core";
import { roundingFor } from "@pixelwright/pixels";
import type { Span } from "./region.js";

/** The colours to lay along a row, in the canvas's model with alpha, from 0 to 1. A step of 0 repeats one colour. */
export interface Ink {
  readonly samples: Float32Array;
  readonly step: number;
}

export type Blend = (row: Samples, layout: Layout, span: Span, coverage: Float32Array, ink: Ink) => void;

const ROUNDING = 0.5;

/** Lays the ink over what is there. */
export const over: Blend = (row, layout, { from, to }, coverage, { samples, step }) => {
  const colors = colorChannelCount(layout);
  const hasAlpha = layout.alpha;
  const channels = hasAlpha ? colors + 1 : colors;
  const max = SAMPLE_MAX[layout.sample];
  const bias = roundingFor(layout.sample);
  for (let x = from, at = 0, out = from * channels; x < to; x++, at += step, out += channels) {
    const above = coverage[x] * samples[at + colors];
    if (above === 0) continue;
    if (above === 1) {
      for (let channel = 0; channel < channels; channel++) row[out + channel] = samples[at + channel] * max + bias;
      continue;
    }
    const alpha = hasAlpha ? above + (row[out + colors] / max) * (1 - above) : 1;
    const share = above / alpha;
    for (let channel = 0; channel < colors; channel++) {
      row[out + channel] = row[out + channel] * (1 - share) + samples[at + channel] * max * share + bias;
    }
    if (hasAlpha) row[out + colors] = alpha * max + bias;
  }
};

/** Puts the ink, with its own alpha, in place of each pixel that is mostly covered. */
export const replace: Blend = (row, layout, { from, to }, coverage, { samples, step }) => {
  const channels = colorChannelCount(layout) + Number(layout.alpha);
  const max = SAMPLE_MAX[layout.sample];
  const bias = roundingFor(layout.sample);
  for (let x = from, at = 0; x < to; x++, at += step) {
    if (coverage[x] < ROUNDING) continue;
    for (let channel = 0; channel < channels; channel++)
      row[x * channels + channel] = samples[at + channel] * max + bias;
  }
};

/** Makes each pixel that is mostly covered transparent, and keeps its colour. The layout has alpha. */
export const erase: Blend = (row, layout, { from, to }, coverage) => {
  const colors = colorChannelCount(layout);
  for (let x = from; x < to; x++) if (coverage[x] >= ROUNDING) row[x * (colors + 1) + colors] = 0;
};
