import type { Color, Context, Image } from "@pixelwright/core";
import { colorToPixel, commonLayout, convertLayout, withoutPalette } from "@pixelwright/pixels";
import { type Warp, warp } from "./warp.js";

/** Takes x, y to sx x + ry y, rx x + sy y. */
export interface Matrix {
  readonly sx: number;
  readonly rx: number;
  readonly ry: number;
  readonly sy: number;
}

const HALF_TURN = 180;

export const radians = (degrees: number): number => (degrees * Math.PI) / HALF_TURN;
export const determinantOf = ({ sx, rx, ry, sy }: Matrix): number => sx * sy - rx * ry;

/** As `warp`, with the background colour all around the image. */
export function warpOnto(image: Image, how: Omit<Warp, "outside">, background: Color, context: Context): Image {
  const layout = commonLayout([image], [background]);
  return warp(convertLayout(image, layout), { ...how, outside: colorToPixel(background, layout) }, context);
}

/** The image under a matrix that has an inverse, centred on a canvas that just holds it. */
export function mapLinearly(image: Image, matrix: Matrix, background: Color, context: Context): Image {
  const { sx, rx, ry, sy } = matrix;
  const reach = (across: number, down: number): number =>
    Math.max(1, Math.round(Math.abs(across) * image.width + Math.abs(down) * image.height));
  const size = { width: reach(sx, ry), height: reach(rx, sy) };
  context.limits.checkSize(size.width, size.height);
  const determinant = determinantOf(matrix);
  const [fromX, fromY] = [(image.width - 1) / 2, (image.height - 1) / 2];
  const [toX, toY] = [(size.width - 1) / 2, (size.height - 1) / 2];
  const trace: Warp["trace"] = (x, y, count, points, start) => {
    const stepX = sy / determinant;
    const stepY = -rx / determinant;
    const startX = fromX + (sy * (x - toX) - ry * (y - toY)) / determinant;
    const startY = fromY + (sx * (y - toY) - rx * (x - toX)) / determinant;
    for (let index = 0, at = start; index < count; index++, at += 2) {
      points[at] = startX + index * stepX;
      points[at + 1] = startY + index * stepY;
    }
  };
  const fillsCanvas = (rx === 0 && ry === 0) || (sx === 0 && sy === 0);
  if (fillsCanvas) return warp(withoutPalette(image), { size, trace, outside: "Edge" }, context);
  return warpOnto(image, { size, trace, isLinear: true }, background, context);
}
