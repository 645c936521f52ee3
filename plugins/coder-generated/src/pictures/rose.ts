// A rose from above: rings of petals, each casting a shadow on what lies below, over two leaves.
import type { Image } from "@pixelwright/core";
import { smoothNoise } from "../noise.js";
import { blend, paint, type Rgb } from "./paint.js";

const SIZE = { width: 70, height: 46 };
const CENTER = { x: 36, y: 22 };
const GARDEN = { dark: [18, 34, 28], light: [92, 118, 84], grain: 9 } as const;
const LEAF = { vein: [128, 178, 86], blade: [44, 112, 48], halfLength: 15, halfWidth: 6.5 } as const;
const LEAVES = [
  { x: 14, y: 33, angle: -0.5 },
  { x: 57, y: 35, angle: 0.6 },
];
const PETAL = {
  heart: [128, 4, 26],
  body: [226, 32, 52],
  rim: [255, 150, 142],
  rimWidth: 1.8,
  bodyWidth: 7,
  notch: 0.24,
} as const;
const SHADOW = { color: [40, 0, 10], width: 2.5, strength: 0.55 } as const;
/** From the outside in. */
const RINGS = [
  { radius: 21, petals: 6, turn: 0.2 },
  { radius: 16.5, petals: 5, turn: 0.9 },
  { radius: 12, petals: 4, turn: 0.3 },
  { radius: 8, petals: 3, turn: 1.4 },
  { radius: 4, petals: 2, turn: 0.5 },
];

function withLeaves(ground: Rgb, x: number, y: number): Rgb {
  return LEAVES.reduce((below, leaf) => {
    const [cos, sin] = [Math.cos(leaf.angle), Math.sin(leaf.angle)];
    const along = (x - leaf.x) * cos + (y - leaf.y) * sin;
    const fromVein = Math.abs((y - leaf.y) * cos - (x - leaf.x) * sin);
    const inside = LEAF.halfWidth * (1 - (along / LEAF.halfLength) ** 2) - fromVein;
    return blend(below, blend(LEAF.vein, LEAF.blade, Math.sqrt(fromVein / LEAF.halfWidth) * 2), inside);
  }, ground);
}

function withPetals(ground: Rgb, x: number, y: number): Rgb {
  const distance = Math.hypot(x - CENTER.x, y - CENTER.y);
  const angle = Math.atan2(y - CENTER.y, x - CENTER.x);
  return RINGS.reduce((below, { radius, petals, turn }) => {
    const lobe = Math.abs(Math.sin(((angle + turn) * petals) / 2));
    const inside = radius * (1 - PETAL.notch * (1 - Math.sqrt(lobe))) - distance;
    const shaded = blend(below, SHADOW.color, SHADOW.strength * (1 + inside / SHADOW.width));
    const petal = blend(
      PETAL.rim,
      blend(PETAL.body, PETAL.heart, (inside - PETAL.rimWidth) / PETAL.bodyWidth),
      inside / PETAL.rimWidth,
    );
    return blend(shaded, petal, inside + 1 / 2);
  }, ground);
}

export function rose(): Image {
  return paint(SIZE, (x, y) => {
    const dapple = smoothNoise(x / GARDEN.grain, y / GARDEN.grain, 0, SIZE.width);
    return withPetals(withLeaves(blend(GARDEN.dark, GARDEN.light, (1 + dapple) / 2), x, y), x, y);
  });
}
