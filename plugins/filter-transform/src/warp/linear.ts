import type { Color, Context, Image, Size } from "@pixelwright/core";
import { colorToPixel, commonLayout, convertLayout } from "@pixelwright/pixels";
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
  const middle = (of: Size, side: keyof Size): number => (of[side] - 1) / 2;
  const [stepX, stepY] = [sy / determinant, -rx / determinant];
  const trace: Warp["trace"] = (x, y, count, points, at) => {
    const across = x - middle(size, "width");
    const down = y - middle(size, "height");
    const startX = middle(image, "width") + (sy * across - ry * down) / determinant;
    const startY = middle(image, "height") + (sx * down - rx * across) / determinant;
    for (let index = 0; index < count; index++) {
      points[at++] = startX + index * stepX;
      points[at++] = startY + index * stepY;
    }
  };
  return warpOnto(image, { size, trace }, background, context);
}
