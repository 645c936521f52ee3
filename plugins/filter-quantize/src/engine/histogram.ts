import type { Image } from "@pixelwright/core";
import { ALPHA, CHANNELS, OPAQUE, type Points } from "./points.js";

/** A larger sample than this no longer changes the palette. */
const MOST_PIXELS = 200_000;
/** A prime number of pixels, so that the sample does not fall in step with a pattern in the picture. */
const JITTER = 7;
const BYTE_BITS = 8;
const FEWEST_BITS = 4;
const POINTS_PER_COLOR = 128;
const FEWEST_POINTS = 8192;

export interface Histogram extends Points {
  /** Whether any pixel is wholly transparent. Such pixels are not among the points. */
  readonly transparent: boolean;
}

/**
 * The colours of premultiplied images. Colours that agree in their first `bits` bits are merged into their mean; left
 * out, `bits` is as many as leave enough points for a palette of `colors`.
 */
export async function histogramOf(images: readonly Image[], colors: number, bits?: number): Promise<Histogram> {
  const { sample, transparent } = await samplePixels(images);
  let points = merge(sample, bits ?? BYTE_BITS);
  const enough = Math.max(FEWEST_POINTS, colors * POINTS_PER_COLOR);
  for (let fewer = BYTE_BITS - 1; !bits && points.weights.length > enough && fewer >= FEWEST_BITS; fewer--) {
    points = merge(points, fewer);
  }
  return { ...points, transparent };
}

async function samplePixels(images: readonly Image[]): Promise<{ sample: Points; transparent: boolean }> {
  const total = images.reduce((sum, { width, height }) => sum + width * height, 0);
  const stride = Math.ceil(total / MOST_PIXELS);
  const colors = new Float32Array((Math.ceil(total / stride) + images.length) * CHANNELS);
  let length = 0;
  let transparent = false;
  for (const image of images) {
    const { channels, layout } = image;
    let at = 0;
    for await (const band of image.bands()) {
      transparent ||= layout.alpha && hasTransparentPixel(band);
      for (let turn = 0; at < band.length; at += stride * channels, turn++) {
        const pixel = Math.min(band.length - channels, at + ((turn % JITTER) % stride) * channels);
        const alpha = layout.alpha ? band[pixel + ALPHA] : OPAQUE;
        if (alpha === 0) continue;
        colors[length++] = band[pixel];
        colors[length++] = band[pixel + 1];
        colors[length++] = band[pixel + 2];
        colors[length++] = alpha;
      }
      at -= band.length;
    }
  }
  const weights = new Float32Array(length / CHANNELS).fill(1);
  return { sample: { colors: colors.subarray(0, length), weights }, transparent };
}

function hasTransparentPixel(band: ArrayLike<number>): boolean {
  for (let at = ALPHA; at < band.length; at += CHANNELS) if (band[at] === 0) return true;
  return false;
}

/** Knuth's multiplicative hash. */
const GOLDEN_RATIO = 0x9e3779b1;
const WORD_BITS = 32;

function merge({ colors, weights }: Points, bits: number): Points {
  const dropped = BYTE_BITS - bits;
  const tableBits = Math.ceil(Math.log2(weights.length + 1)) + 1;
  const table = new Int32Array(2 ** tableBits).fill(-1);
  const keys = new Int32Array(weights.length);
  const sums = new Float64Array(colors.length);
  const totals = new Float32Array(weights.length);
  let count = 0;
  for (let point = 0; point < weights.length; point++) {
    const at = point * CHANNELS;
    let key = 0;
    for (let channel = 0; channel < CHANNELS; channel++) key = (key << BYTE_BITS) | (colors[at + channel] >> dropped);
    let slot = Math.imul(key, GOLDEN_RATIO) >>> (WORD_BITS - tableBits);
    while (table[slot] >= 0 && keys[table[slot]] !== key) slot = (slot + 1) & (table.length - 1);
    if (table[slot] < 0) table[slot] = count++;
    const bucket = table[slot];
    keys[bucket] = key;
    totals[bucket] += weights[point];
    for (let channel = 0; channel < CHANNELS; channel++) {
      sums[bucket * CHANNELS + channel] += colors[at + channel] * weights[point];
    }
  }
  const means = new Float32Array(count * CHANNELS);
  for (let at = 0; at < means.length; at++) means[at] = sums[at] / totals[Math.floor(at / CHANNELS)];
  return { colors: means, weights: totals.subarray(0, count) };
}
