// Interlacing (section 8): the picture is stored as several smaller ones, each a grid of its pixels.
import type { Rectangle, Samples } from "@pixelwright/core";
import type { Header } from "./header.js";

/** `x` and `y` place the grid's first pixel; `width` and `height` count its pixels. */
export interface Pass extends Rectangle {
  readonly stepX: number;
  readonly stepY: number;
}

const WHOLE = [{ x: 0, y: 0, stepX: 1, stepY: 1 }];
const ADAM7 = [
  { x: 0, y: 0, stepX: 8, stepY: 8 },
  { x: 4, y: 0, stepX: 8, stepY: 8 },
  { x: 0, y: 4, stepX: 4, stepY: 8 },
  { x: 2, y: 0, stepX: 4, stepY: 4 },
  { x: 0, y: 2, stepX: 2, stepY: 4 },
  { x: 1, y: 0, stepX: 2, stepY: 2 },
  { x: 0, y: 1, stepX: 1, stepY: 2 },
];

/** The passes that hold any pixels. The others take no room in the file. */
export function passesOf({ width, height, interlaced }: Header): Pass[] {
  return (interlaced ? ADAM7 : WHOLE)
    .map((grid) => ({
      ...grid,
      width: Math.ceil((width - grid.x) / grid.stepX),
      height: Math.ceil((height - grid.y) / grid.stepY),
    }))
    .filter((pass) => pass.width > 0 && pass.height > 0);
}

/** Puts a row of a pass in its places in a row of the picture. */
export function scatterRow(passRow: Samples, row: Samples, { x, stepX }: Pass, channels: number): void {
  for (let from = 0, to = x * channels; from < passRow.length; from += channels, to += stepX * channels) {
    for (let channel = 0; channel < channels; channel++) row[to + channel] = passRow[from + channel];
  }
}

/** Picks a row of a pass out of a row of the picture. */
export function gatherRow(row: Samples, passRow: Samples, { x, stepX }: Pass, channels: number): void {
  for (let to = 0, from = x * channels; to < passRow.length; to += channels, from += stepX * channels) {
    for (let channel = 0; channel < channels; channel++) passRow[to + channel] = row[from + channel];
  }
}
