import type { Gravity, Point } from "@pixelwright/core";
import { drawOutlines, traced } from "../drawing/figure.js";
import type { Decoration, Style } from "../drawing/style.js";
import { keepsAxes, mapPoint, withOrigin } from "../geometry/matrix.js";
import { traceRectangle } from "../geometry/shapes.js";
import type { Canvas } from "../raster/canvas.js";
import { isVisible, NO_PAINT } from "../raster/paint.js";
import { type Line, linesOf, Typesetter } from "./typesetter.js";

const MIDDLE = 0.5;
/** A line through the text lies this share of the ascent above the baseline. */
const STRIKE_HEIGHT = 0.3;

/** The point that gravity names, in shares of the width and height. */
export function anchorOf(gravity: Gravity): Point {
  const share = (low: RegExp, high: RegExp): number => {
    if (low.test(gravity)) return 0;
    return high.test(gravity) ? 1 : MIDDLE;
  };
  return { x: share(/West|Forget|Static/, /East/), y: share(/North|Forget|Static/, /South/) };
}

/**
 * `point`, once transformed, is measured inwards from the side that gravity names. It is on the first baseline at the
 * top, on the last baseline at the bottom, and otherwise in the middle of the lines.
 */
export async function drawText(canvas: Canvas, style: Style, text: string, point: Point): Promise<void> {
  const setter = await Typesetter.of(style, canvas.context);
  const anchor = anchorOf(style.gravity);
  const offset = mapPoint(style.matrix, point.x, point.y);
  const inwards = (side: number, share: number, distance: number): number =>
    side * share + (share === 1 ? -distance : distance);
  const origin = { x: inwards(canvas.width, anchor.x, offset.x), y: inwards(canvas.height, anchor.y, offset.y) };
  const lines = linesOf(text);
  const toMiddle = anchor.y === MIDDLE ? (setter.ascent - setter.descent) / 2 : 0;
  const baseline = toMiddle - anchor.y * (lines.length - 1) * setter.lineHeight;
  const placed = { ...style, matrix: withOrigin(style.matrix, origin), alignment: style.alignment ?? anchor.x };
  await drawLines(canvas, placed, setter, lines, { x: 0, y: baseline });
}

/** `start` is on the first baseline, and the style's alignment says where along it. */
export async function drawLines(
  canvas: Canvas,
  style: Style,
  setter: Typesetter,
  texts: readonly string[],
  start: Point,
): Promise<void> {
  const rows: { line: Line; style: Style }[] = [];
  for (const [index, text] of texts.entries()) {
    canvas.budget.spend(text.length + 1);
    const line = await setter.set(text);
    const x = start.x - line.width * (style.alignment ?? 0);
    const origin = mapPoint(style.matrix, x, start.y + index * setter.lineHeight);
    const isSnapped = setter.isFitted && keepsAxes(style.matrix);
    const matrix = withOrigin(style.matrix, isSnapped ? { x: Math.round(origin.x), y: Math.round(origin.y) } : origin);
    rows.push({ line, style: { ...style, matrix, antialias: style.textAntialias } });
    await canvas.context.pause();
  }
  // Every box comes first, or one line's would cover the descenders of the last.
  for (const row of isVisible(style.undercolor) ? rows : []) {
    const boxStyle = { ...row.style, fill: style.undercolor, fillOpacity: 1 };
    drawBar(canvas, boxStyle, row.line, -setter.ascent, setter.lineHeight);
  }
  for (const row of rows) {
    const contours = traced(canvas, row.style.matrix, (path) => setter.trace(path, row.line, { x: 0, y: 0 }));
    drawOutlines(canvas, row.style, contours);
    if (style.decoration !== "none") drawBar(canvas, row.style, row.line, ...barOf(style.decoration, setter));
    await canvas.context.pause();
  }
}

function barOf(decoration: Decoration, setter: Typesetter): [top: number, height: number] {
  const { face, scale, ascent, isFitted } = setter;
  const thickness = face.underlineThickness * scale.y;
  let top = face.underlineDepth * scale.y;
  if (decoration === "overline") top = -ascent;
  if (decoration === "line-through") top = -ascent * STRIKE_HEIGHT - thickness / 2;
  return isFitted ? [Math.round(top), Math.max(1, Math.round(thickness))] : [top, thickness];
}

function drawBar(canvas: Canvas, style: Style, { width }: Line, y: number, height: number): void {
  const contours = traced(canvas, style.matrix, (path) => traceRectangle(path, { x: 0, y, width, height }));
  drawOutlines(canvas, { ...style, stroke: NO_PAINT }, contours);
}
