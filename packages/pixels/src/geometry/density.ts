import { type Context, type Point, type Resolution, settings, usage } from "@pixelwright/core";

export const POINTS_PER_INCH = 72;
export const CENTIMETERS_PER_INCH = 2.54;

/** An image's resolution, unless it has none, or only an aspect ratio. */
export function pixelsPerInch(resolution: Resolution | undefined): Point | undefined {
  if (!resolution || resolution.unit === "none" || !(resolution.x > 0 && resolution.y > 0)) return undefined;
  const scale = resolution.unit === "centimeter" ? CENTIMETERS_PER_INCH : 1;
  return { x: resolution.x * scale, y: resolution.y * scale };
}

/** The pixels per inch at which to render a document: `-density` in its `-units`, or else a pixel for each point. */
export function renderingDensity(context: Context): Point {
  const density = context.setting(settings.density);
  if (!density) return { x: POINTS_PER_INCH, y: POINTS_PER_INCH };
  if (density.x === 0 || density.y === 0) {
    throw usage(`-density: expected more than 0, found ${density.x}x${density.y}`);
  }
  const scale = context.setting(settings.units) === "PixelsPerCentimeter" ? CENTIMETERS_PER_INCH : 1;
  return { x: density.x * scale, y: density.y * scale };
}
