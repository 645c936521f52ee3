import { type Context, type Point, settings, usage } from "@pixelwright/core";

export const POINTS_PER_INCH = 72;
const CENTIMETERS_PER_INCH = 2.54;

/** The pixels per inch at which to render a document: `-density` in its `-units`, or else a pixel for each point. */
export function renderingDensity(context: Context): Point {
  const density = context.setting(settings.density);
  if (!density) return { x: POINTS_PER_INCH, y: POINTS_PER_INCH };
  if (density.x === 0 || density.y === 0)
    throw usage(`-density: expected more than 0, found ${density.x}x${density.y}`);
  const scale = context.setting(settings.units) === "PixelsPerCentimeter" ? CENTIMETERS_PER_INCH : 1;
  return { x: density.x * scale, y: density.y * scale };
}
