import { type Context, type Image, type Point, SAMPLE_BITS, SAMPLE_MAX, type Samples } from "@pixelwright/core";
import { clamp, convertLayout, inRgbSpace, readAll } from "@pixelwright/pixels";
import { type Matrix, mapPoint } from "../geometry/matrix.js";
import { SHADER_ALPHA, SHADER_CHANNELS, type Shader } from "./paint.js";

/** A picture to paint with, held in memory as RGB with alpha. */
export interface Texture {
  readonly width: number;
  readonly height: number;
  readonly samples: Samples;
  readonly max: number;
}

const MIDDLE = 0.5;

export async function textureOf(original: Image, context: Context): Promise<Texture> {
  const image = convertLayout(await inRgbSpace(original, context), { model: "rgb", alpha: true });
  const { width, height, layout } = image;
  const bytes = (image.rowLength * height * SAMPLE_BITS[layout.sample]) / SAMPLE_BITS.u8;
  const release = context.limits.reserve("memory", bytes);
  if (!release) throw context.limits.exceeded("memory", context.limits.used("memory") + bytes);
  context.defer(release);
  return { width, height, samples: await readAll(image, context), max: SAMPLE_MAX[layout.sample] };
}

const wrap = (value: number, period: number): number => ((value % period) + period) % period;

/** Repeats the texture over the canvas, pixel for pixel. */
export function tileShader({ width, height, samples, max }: Texture, origin: Point): Shader {
  return (x, y, target, at) => {
    const start = (wrap(y - origin.y, height) * width + wrap(x - origin.x, width)) * SHADER_CHANNELS;
    for (let channel = 0; channel < SHADER_CHANNELS; channel++) target[at + channel] = samples[start + channel] / max;
  };
}

/** Interpolates between the four nearest pixels, weighing each by its alpha so that hidden colours stay hidden. */
export function pictureShader({ width, height, samples, max }: Texture, fromCanvas: Matrix): Shader {
  const add = (column: number, row: number, share: number, target: Float32Array, at: number): void => {
    if (share === 0) return;
    const start = (clamp(row, 0, height - 1) * width + clamp(column, 0, width - 1)) * SHADER_CHANNELS;
    const weight = (share * samples[start + SHADER_ALPHA]) / max;
    for (let channel = 0; channel < SHADER_ALPHA; channel++) target[at + channel] += samples[start + channel] * weight;
    target[at + SHADER_ALPHA] += weight;
  };
  return (x, y, target, at) => {
    const point = mapPoint(fromCanvas, x + MIDDLE, y + MIDDLE);
    const [column, row] = [Math.floor(point.x - MIDDLE), Math.floor(point.y - MIDDLE)];
    const [right, down] = [point.x - MIDDLE - column, point.y - MIDDLE - row];
    for (let channel = 0; channel < SHADER_CHANNELS; channel++) target[at + channel] = 0;
    add(column, row, (1 - right) * (1 - down), target, at);
    add(column + 1, row, right * (1 - down), target, at);
    add(column, row + 1, (1 - right) * down, target, at);
    add(column + 1, row + 1, right * down, target, at);
    const divisor = target[at + SHADER_ALPHA] * max || 1;
    for (let channel = 0; channel < SHADER_ALPHA; channel++) target[at + channel] /= divisor;
  };
}
