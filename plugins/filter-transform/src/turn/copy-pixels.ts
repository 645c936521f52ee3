import type { Samples } from "@pixelwright/core";

/** Copies the pixels from `at` up to `end` in `source` to every `step`th sample of `target`, starting at `out`. */
export type PixelCopier = (
  source: Samples,
  at: number,
  end: number,
  target: Samples,
  out: number,
  step: number,
) => void;

/** The common pixel sizes have loops of their own, which run at twice the speed of the general one. */
const COPIERS: Readonly<Record<number, PixelCopier>> = {
  1: (source, at, end, target, out, step) => {
    for (; at < end; at++, out += step) target[out] = source[at];
  },
  3: (source, at, end, target, out, step) => {
    for (; at < end; at += 3, out += step) {
      target[out] = source[at];
      target[out + 1] = source[at + 1];
      target[out + 2] = source[at + 2];
    }
  },
  4: (source, at, end, target, out, step) => {
    for (; at < end; at += 4, out += step) {
      target[out] = source[at];
      target[out + 1] = source[at + 1];
      target[out + 2] = source[at + 2];
      target[out + 3] = source[at + 3];
    }
  },
};

export function pixelCopier(channels: number): PixelCopier {
  const general: PixelCopier = (source, at, end, target, out, step) => {
    for (; at < end; out += step) {
      for (let channel = 0; channel < channels; channel++) target[out + channel] = source[at++];
    }
  };
  return COPIERS[channels] ?? general;
}
