import type { Image } from "@pixelwright/core";
import { smoothNoise } from "../noise.js";
import { blend, paint, type Rgb } from "./paint.js";

const SIDE = 128;
const GROUND: Rgb = [178, 174, 175];
/** Each shows where its noise, with grains of this many pixels, rises above its threshold. */
const MINERALS: readonly { color: Rgb; grain: number; threshold: number }[] = [
  { color: [190, 174, 170], grain: 8, threshold: 0 },
  { color: [200, 198, 198], grain: 4, threshold: 0.1 },
  { color: [158, 156, 162], grain: 2, threshold: 0 },
  { color: [132, 130, 136], grain: 1, threshold: 0.65 },
];

/** It tiles without a seam. */
export function granite(): Image {
  return paint({ width: SIDE, height: SIDE }, (x, y) =>
    MINERALS.reduce(
      (below, { color, grain, threshold }, seed) =>
        blend(below, color, 2 * (smoothNoise(x / grain, y / grain, seed, SIDE / grain) - threshold)),
      GROUND,
    ),
  );
}
