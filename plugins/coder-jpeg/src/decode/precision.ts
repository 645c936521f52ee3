import { SAMPLE_MAX, sampleTypeOf } from "@pixelwright/core";
import type { Levels } from "../memory.js";

export const maxLevelOf = (precision: number): number => 2 ** precision - 1;

export const clamp = (level: number, maxLevel: number): number => Math.min(maxLevel, Math.max(0, level));

/** Rescales samples of `precision` bits, in place, to the whole range of their type. */
export function stretch(samples: Levels, precision: number): Levels {
  const max = SAMPLE_MAX[sampleTypeOf(samples)];
  const scale = max / maxLevelOf(precision);
  if (scale === 1) return samples;
  for (let at = 0; at < samples.length; at++) samples[at] = Math.min(max, Math.round(samples[at] * scale));
  return samples;
}
