// Midpoint displacement, a row at a time: each level doubles the points of the last and moves them by less.
import { type Context, type Image, SAMPLE_MAX, type Size, settings } from "@pixelwright/core";
import { clamp, mapRows } from "@pixelwright/pixels";
import { gradient } from "./gradient.js";
import { mix, noiseAt } from "./noise.js";

const COLOR_CHANNELS = 3;
const LEVELS_PER_SEED = 32;
const SEEDS = 2 ** 24;
/** What is left of the displacement at each finer level. */
const ROUGHNESS = 0.65;
/** The coarsest displacement, as a part of the samples' range. */
const STRENGTH = { overGradient: 0.22, fractal: 0.4 };

/** Fills `values` with row `y` of one channel's clouds. */
function cloudRow(values: Float32Array, { width, height }: Size, y: number, seed: number): void {
  const coarsest = Math.max(0, Math.ceil(Math.log2(Math.max(width, height))) - 1);
  values.fill(0);
  for (let level = coarsest, amplitude = 1; level >= 0; level--, amplitude *= ROUGHNESS) {
    const spacing = 2 ** level;
    const top = Math.floor(y / spacing);
    const levelSeed = seed * LEVELS_PER_SEED + level;
    // From the right, so that the last level's points are used before they are overwritten.
    for (let point = Math.ceil(width / spacing); point >= 0; point--) {
      const midpoint = (values[point >> 1] + values[(point + 1) >> 1]) / 2;
      values[point] =
        midpoint +
        amplitude * mix(noiseAt(point, top, levelSeed), noiseAt(point, top + 1, levelSeed), y / spacing - top);
    }
  }
}

/** `text` is a gradient's colours, or `fractal` for clouds alone. */
export function plasma(size: Size, text: string, context: Context): Image {
  const isFractal = text.toLowerCase() === "fractal";
  const base = gradient(size, isFractal ? "gray50-gray50" : text, context);
  const seed = context.setting(settings.seed) ?? Math.floor(Math.random() * SEEDS);
  const max = SAMPLE_MAX[base.layout.sample];
  const strength = max * (isFractal ? STRENGTH.fractal : STRENGTH.overGradient);
  const clouds = new Float32Array(size.width + 1);
  const bands = mapRows(base, base, (source, target, y) => {
    target.set(source);
    for (let channel = 0; channel < COLOR_CHANNELS; channel++) {
      cloudRow(clouds, size, y, (seed % SEEDS) * COLOR_CHANNELS + channel);
      for (let x = 0, at = channel; x < size.width; x++, at += base.channels) {
        target[at] = clamp(source[at] + clouds[x] * strength, 0, max);
      }
    }
  });
  return base.derive({ bands });
}
