// Changing the channels of pixels within one sample type. Each rule has a loop of its own, which the compiler can
// make several times faster than a shared loop that calls a rule for each pixel.
import {
  channelCount,
  colorChannelCount,
  type Layout,
  SAMPLE_MAX,
  type Samples,
  sampleTypeOf,
} from "@pixelwright/core";
import { roundingFor } from "../numbers.js";

/** The weights of Rec. 601, which GraphicsMagick uses for intensity. */
export const LUMA = { red: 0.299, green: 0.587, blue: 0.114 } as const;

const BLACK = 3;

export function luma(red: number, green: number, blue: number): number {
  return LUMA.red * red + LUMA.green * green + LUMA.blue * blue;
}

interface Pass {
  readonly source: Samples;
  readonly target: Samples;
  /** Samples in one pixel of each. */
  readonly step: number;
  readonly outStep: number;
  readonly max: number;
  /** Added to round, where the samples are integers. */
  readonly bias: number;
}

function copyChannel({ source, target, step, outStep }: Pass, from: number, to: number): void {
  for (let at = from, out = to, end = source.length; at < end; at += step, out += outStep) target[out] = source[at];
}

function fillChannel({ source, target, step, outStep }: Pass, channel: number, value: number): void {
  for (let out = channel, end = (source.length / step) * outStep; out < end; out += outStep) target[out] = value;
}

const COLOR_RULES: Readonly<Record<string, (pass: Pass) => void>> = {
  "gray to gray": (pass) => copyChannel(pass, 0, 0),
  "rgb to rgb": ({ source, target, step, outStep }) => {
    for (let at = 0, out = 0, end = source.length; at < end; at += step, out += outStep) {
      target[out] = source[at];
      target[out + 1] = source[at + 1];
      target[out + 2] = source[at + 2];
    }
  },
  "cmyk to cmyk": (pass) => {
    for (let ink = 0; ink <= BLACK; ink++) copyChannel(pass, ink, ink);
  },
  "gray to rgb": ({ source, target, step, outStep }) => {
    for (let at = 0, out = 0, end = source.length; at < end; at += step, out += outStep) {
      const gray = source[at];
      target[out] = gray;
      target[out + 1] = gray;
      target[out + 2] = gray;
    }
  },
  "gray to cmyk": (pass) => {
    const { source, target, step, outStep, max } = pass;
    for (let ink = 0; ink < BLACK; ink++) fillChannel(pass, ink, 0);
    for (let at = 0, out = BLACK; at < source.length; at += step, out += outStep) target[out] = max - source[at];
  },
  "rgb to gray": ({ source, target, step, outStep, bias }) => {
    const { red, green, blue } = LUMA;
    for (let at = 0, out = 0, end = source.length; at < end; at += step, out += outStep) {
      target[out] = red * source[at] + green * source[at + 1] + blue * source[at + 2] + bias;
    }
  },
  "rgb to cmyk": ({ source, target, step, outStep, max, bias }) => {
    for (let at = 0, out = 0, end = source.length; at < end; at += step, out += outStep) {
      const lightest = Math.max(source[at], source[at + 1], source[at + 2]);
      const scale = lightest > 0 ? max / lightest : 0;
      for (let ink = 0; ink < BLACK; ink++) target[out + ink] = (lightest - source[at + ink]) * scale + bias;
      target[out + BLACK] = max - lightest;
    }
  },
  "cmyk to rgb": ({ source, target, step, outStep, max, bias }) => {
    for (let at = 0, out = 0, end = source.length; at < end; at += step, out += outStep) {
      const light = 1 - source[at + BLACK] / max;
      for (let ink = 0; ink < BLACK; ink++) target[out + ink] = (max - source[at + ink]) * light + bias;
    }
  },
  "cmyk to gray": ({ source, target, step, outStep, max, bias }) => {
    for (let at = 0, out = 0, end = source.length; at < end; at += step, out += outStep) {
      const light = 1 - source[at + BLACK] / max;
      target[out] = (max - luma(source[at], source[at + 1], source[at + 2])) * light + bias;
    }
  },
};

/** Neither layout has a palette. */
export function channelConverter(from: Layout, to: Layout): (source: Samples, target: Samples) => void {
  const [step, outStep] = [channelCount(from), channelCount(to)];
  const convertColors = COLOR_RULES[`${from.model} to ${to.model}`];
  return (source, target) => {
    const type = sampleTypeOf(source);
    const pass = { source, target, step, outStep, max: SAMPLE_MAX[type], bias: roundingFor(type) };
    convertColors(pass);
    if (to.alpha && from.alpha) copyChannel(pass, colorChannelCount(from), colorChannelCount(to));
    else if (to.alpha) fillChannel(pass, colorChannelCount(to), pass.max);
  };
}
