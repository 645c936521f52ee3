// A colour wheel and the name, both set in tiles.
import type { Image } from "@pixelwright/core";
import { clamp } from "@pixelwright/pixels";
import { blend, paint, type Rgb } from "./paint.js";

const SIZE = { width: 654, height: 418 };
const PAPER: Rgb = [255, 255, 255];
const INK: Rgb = [34, 44, 72];
const WHEEL = { x: SIZE.width / 2, y: 152, pitch: 22, innerRadius: 2.2, outerRadius: 5.8, darkest: 40, swing: 205 };
const NAME = { top: 308, pitch: 10 };
const LETTERING = [
  "####..#.............#.............#......#.....#.",
  "#...#...............#....................#.....#.",
  "#...#.#.#...#..###..#..#...#.#.##.#..###.###..###",
  "####..#..#.#..#...#.#..#...#.##...#.#..#.#..#..#.",
  "#.....#...#...#####.#..#.#.#.#....#.#..#.#..#..#.",
  "#.....#..#.#..#.....#..#.#.#.#....#.#..#.#..#..#.",
  "#.....#.#...#..###...#..#.#..#....#..###.#..#...#",
  ".......................................#.........",
  "....................................###..........",
];
/** As parts of the distance from one tile to the next. */
const TILE = { halfSide: 0.45, corner: 0.16 };
const THIRD_OF_TURN = (2 * Math.PI) / 3;

/** How much of a pixel is covered by the rounded tile of its cell. `u` and `v` are in cells. */
function tileCover(u: number, v: number, pitch: number): number {
  const [beyondX, beyondY] = [u, v].map((at) =>
    Math.max(0, Math.abs(at - Math.round(at)) - (TILE.halfSide - TILE.corner)),
  );
  return (TILE.corner - Math.hypot(beyondX, beyondY)) * pitch + 1 / 2;
}

function wheelAt(x: number, y: number): Rgb {
  const [u, v] = [(x - WHEEL.x) / WHEEL.pitch, (y - WHEEL.y) / WHEEL.pitch];
  const radius = Math.hypot(Math.round(u), Math.round(v));
  if (radius < WHEEL.innerRadius || radius > WHEEL.outerRadius) return PAPER;
  const hue = Math.atan2(Math.round(u), -Math.round(v));
  const primary = (third: number): number =>
    WHEEL.darkest + WHEEL.swing * clamp(1 / 2 + Math.cos(hue - third * THIRD_OF_TURN), 0, 1);
  return blend(PAPER, [primary(0), primary(1), primary(2)], tileCover(u, v, WHEEL.pitch));
}

function nameAt(x: number, y: number): Rgb {
  const u = (x - SIZE.width / 2) / NAME.pitch + (LETTERING[0].length - 1) / 2;
  const v = (y - NAME.top) / NAME.pitch;
  return LETTERING[Math.round(v)]?.[Math.round(u)] === "#" ? blend(PAPER, INK, tileCover(u, v, NAME.pitch)) : PAPER;
}

export function logo(): Image {
  return paint(SIZE, (x, y) => (y < NAME.top - NAME.pitch ? wheelAt(x, y) : nameAt(x, y)));
}
