// Pictures for a run that is given none.
import { createHash } from "node:crypto";
import type { Untyped } from "./peers.js";

interface Shape {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
}

/** The size of each layer's features, in pixels, and its share of the contrast. */
const LAYERS = [
  { scale: 256, strength: 0.7 },
  { scale: 64, strength: 0.3 },
  { scale: 16, strength: 0.15 },
  { scale: 3, strength: 0.08 },
];
const MID_GRAY = 128;

const noise = (seed: number, length: number): Buffer =>
  createHash("shake128", { outputLength: length }).update(String(seed)).digest();

/** Seeded noise at several scales, which has a photo's mix of smooth areas and fine detail. */
export async function clouds({ width, height, channels }: Shape, sharp: Untyped): Promise<Uint8ClampedArray> {
  const samples = new Uint8ClampedArray(width * height * channels).fill(MID_GRAY);
  for (const { scale, strength } of LAYERS) {
    const raw = { width: Math.ceil(width / scale), height: Math.ceil(height / scale), channels };
    const coarse = sharp(noise(scale, raw.width * raw.height * channels), { raw });
    const layer = await coarse.resize(width, height, { fit: "fill" }).raw().toBuffer();
    for (let at = 0; at < samples.length; at++) samples[at] += (layer[at] - MID_GRAY) * strength;
  }
  return samples;
}

/** An SVG that is opaque in the middle only. */
export function ellipse({ width, height }: Shape): Buffer {
  const size = `width="${width}" height="${height}"`;
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" ${size}><ellipse cx="50%" cy="50%" rx="35%" ry="35%"/></svg>`,
  );
}
