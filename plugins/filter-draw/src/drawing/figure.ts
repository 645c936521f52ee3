// Fills and strokes outlines.
import type { Point, Rectangle } from "@pixelwright/core";
import { type Matrix, magnification, mapPoint, multiply, translation } from "../geometry/matrix.js";
import { boundsOf, type Contour, Path } from "../geometry/path.js";
import { barAlong, Stroker } from "../geometry/stroke.js";
import { over } from "../raster/blend.js";
import type { Canvas } from "../raster/canvas.js";
import { isVisible, NO_PAINT, type Paint, WHITE } from "../raster/paint.js";
import { Polygon } from "../raster/polygon.js";
import { blockRegion, type Region } from "../raster/region.js";
import { masksOf, type Style } from "./style.js";

const HALF_PIXEL = 0.5;
/** Without anti-aliasing, this takes in the pixels whose centres lie on the outline itself. */
const A_HAIR = 0.01;
/** GraphicsMagick's ink fades outside a slanted edge, and amounts to this many pixels. */
const SLANTED_REACH = 1 / 3;
const ROUNDING_ERROR = 1e-9;

export const mapPoints = (matrix: Matrix, points: readonly Point[]): Point[] =>
  points.map(({ x, y }) => mapPoint(matrix, x, y));

export const hasStroke = ({ stroke, pen }: Style): boolean => isVisible(stroke) && pen.width > 0;

export function traced(canvas: Canvas, matrix: Matrix, trace: (path: Path) => void): Contour[] {
  const path = new Path(magnification(matrix), canvas.budget);
  trace(path);
  return path.contours;
}

/** The pixel that a point names. */
export function pixelAt({ matrix }: Style, point: Point): Point {
  const { x, y } = mapPoint(matrix, point.x, point.y);
  return { x: Math.ceil(x - HALF_PIXEL), y: Math.ceil(y - HALF_PIXEL) };
}

/**
 * Draws a shape as GraphicsMagick places it: whole coordinates are the centres of pixels, and a filled shape includes
 * the pixels on its outline, so `rectangle 0,0 9,9` is ten pixels wide and a shape with no area is a thin line.
 */
export function drawContours(canvas: Canvas, given: Style, contours: readonly Contour[]): void {
  const style = effective(given);
  const toCanvas = multiply(translation(HALF_PIXEL, HALF_PIXEL), style.matrix);
  const { pen, antialias } = style;
  const isEdgeHidden = hasStroke(style) && pen.dashes.length === 0 && pen.width * magnification(toCanvas) >= 1;
  if (isVisible(style.fill)) {
    const polygon = new Polygon(canvas, style.fillRule, antialias);
    for (const contour of contours) {
      const points = mapPoints(toCanvas, contour.points);
      polygon.addOutline(points);
      if (!isEdgeHidden && points.length > 1) addEdgePixels(polygon, points, antialias);
    }
    addMark(canvas, style, polygon, style.fill, style.fillOpacity, boundsOf(contours));
  }
  strokeContours(canvas, style, contours, toCanvas);
}

export function drawShape(canvas: Canvas, style: Style, trace: (path: Path) => void): void {
  drawContours(canvas, style, traced(canvas, style.matrix, trace));
}

/** Draws outlines exactly where they lie, with whole coordinates between pixels, as glyphs need. */
export function drawOutlines(canvas: Canvas, given: Style, contours: readonly Contour[]): void {
  const style = effective(given);
  if (isVisible(style.fill)) {
    const polygon = new Polygon(canvas, "nonzero", style.antialias);
    for (const { points } of contours) polygon.addOutline(mapPoints(style.matrix, points));
    addMark(canvas, style, polygon, style.fill, style.fillOpacity, boundsOf(contours));
  }
  strokeContours(canvas, style, contours, style.matrix);
}

/** A line is stroked, or where there is no stroke drawn one pixel wide with the fill. */
export function drawLine(canvas: Canvas, style: Style, from: Point, to: Point): void {
  drawShape(canvas, hasStroke(style) ? { ...style, fill: NO_PAINT } : style, (path) => {
    path.moveTo(from);
    path.lineTo(to);
  });
}

export function drawPoint(canvas: Canvas, given: Style, point: Point): void {
  const style = effective(given);
  const size = { width: 1, height: 1 };
  const region = blockRegion({ ...pixelAt(style, point), ...size }, canvas);
  if (isVisible(style.fill)) addMark(canvas, style, region, style.fill, style.fillOpacity, { ...point, ...size });
  else addMark(canvas, style, region, style.stroke, style.strokeOpacity, { ...point, ...size });
}

function effective(style: Style): Style {
  if (!style.isClipping) return style;
  const opaque = { fillOpacity: 1, opacity: 1, outerOpacity: 1 };
  return { ...style, ...opaque, fill: WHITE, stroke: NO_PAINT, fillRule: style.clipRule };
}

function addEdgePixels(polygon: Polygon, points: readonly Point[], antialias: boolean): void {
  const isLine = points.length === 2;
  const hardReach = isLine ? HALF_PIXEL : A_HAIR;
  let from = points[points.length - 1];
  for (const to of points) {
    const isSlanted = Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) > ROUNDING_ERROR;
    const softReach = isSlanted ? SLANTED_REACH : HALF_PIXEL;
    const reach = antialias ? softReach : hardReach;
    polygon.addPiece(barAlong(from, to, reach, reach));
    from = to;
  }
}

function strokeContours(canvas: Canvas, style: Style, contours: readonly Contour[], toCanvas: Matrix): void {
  const scale = magnification(toCanvas);
  if (!hasStroke(style) || scale === 0) return;
  const polygon = new Polygon(canvas, "nonzero", style.antialias);
  const stroker = new Stroker(style.pen, scale, canvas.budget, (piece) => polygon.addPiece(mapPoints(toCanvas, piece)));
  for (const contour of contours) stroker.stroke(contour);
  addMark(canvas, style, polygon, style.stroke, style.strokeOpacity, boundsOf(contours));
}

function addMark(canvas: Canvas, style: Style, region: Region, paint: Paint, opacity: number, bounds: Rectangle): void {
  canvas.add({
    region,
    color: typeof paint === "function" ? paint(style.matrix, bounds) : paint,
    blend: over,
    opacity: opacity * style.opacity * style.outerOpacity,
    masks: masksOf(style),
  });
}
