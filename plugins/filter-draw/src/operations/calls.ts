// The work of the typed drawing calls.
import type { Context, Image, Values } from "@pixelwright/core";
import { convertLayout } from "@pixelwright/pixels";
import { drawOn } from "../drawing/draw-on.js";
import { drawContours, hasStroke, traced } from "../drawing/figure.js";
import { recolor } from "../drawing/recolor.js";
import type { Style } from "../drawing/style.js";
import { multiply, rotation, translation } from "../geometry/matrix.js";
import type { Path } from "../geometry/path.js";
import { NO_PAINT } from "../raster/paint.js";
import { drawText } from "../text/draw-text.js";
import type { annotateParameters } from "./annotate.js";
import type { floodFillParameters } from "./flood-fill.js";
import type { PaintValues } from "./paint-parameters.js";
import type { shapeParameters } from "./shapes.js";

export { tracePathData } from "../geometry/path-data.js";
export { traceBezier, traceEllipse, tracePolygon, tracePolyline, traceRectangle } from "../geometry/shapes.js";

function painted(style: Style, { fill, stroke, strokeWidth, opacity, antialias }: PaintValues): Style {
  const pen = { ...style.pen, width: strokeWidth };
  return { ...style, fill: fill ?? style.fill, stroke, pen, opacity, antialias, textAntialias: antialias };
}

/** A stroked shape that is open has no inside, unless the call itself gives a fill. */
export function drawTraced(
  image: Image,
  values: Values<typeof shapeParameters>,
  trace: (path: Path) => void,
  context: Context,
): Promise<Image> {
  return drawOn(image, context, (canvas, initial) => {
    const { fillRule, lineCap: cap, lineJoin: join, dashes } = values;
    const style = painted(initial, values);
    const contours = traced(canvas, style.matrix, trace);
    const isOutlineOnly = !values.fill && hasStroke(style) && !contours.some(({ closed }) => closed);
    const fill = isOutlineOnly ? NO_PAINT : style.fill;
    drawContours(canvas, { ...style, fill, fillRule, pen: { ...style.pen, cap, join, dashes } }, contours);
  });
}

export function annotate(image: Image, values: Values<typeof annotateParameters>, context: Context): Promise<Image> {
  const { text, x, y, degrees, gravity, font, pointsize, undercolor } = values;
  return drawOn(image, context, (canvas, initial) => {
    const matrix = multiply(initial.matrix, multiply(translation(x, y), rotation(degrees)));
    const style = {
      ...painted(initial, values),
      matrix,
      gravity,
      undercolor,
      font: { name: font },
      pointSize: pointsize,
    };
    return drawText(canvas, style, text, { x: 0, y: 0 });
  });
}

export function floodFill(image: Image, values: Values<typeof floodFillParameters>, context: Context): Promise<Image> {
  const { x, y, fill, border, fuzz } = values;
  const below = fill && fill.alpha < 1 ? convertLayout(image, { alpha: true }) : image;
  return drawOn(below, context.with({ fuzz, affine: undefined }), (canvas, initial) => {
    const style = { ...initial, fill: fill ?? initial.fill, borderColor: border ?? initial.borderColor };
    return recolor(canvas, style, { x, y }, border ? "filltoborder" : "floodfill");
  });
}
