// The `image` primitive.
import type { Image, Rectangle } from "@pixelwright/core";
import { composeLayers, convertLayout, intersect, solid, wholeOf } from "@pixelwright/pixels";
import {
  axisLengths,
  invert,
  keepsAxes,
  type Matrix,
  mapPoint,
  multiply,
  scaling,
  withOrigin,
} from "../geometry/matrix.js";
import { boundsOf, cornersOf } from "../geometry/path.js";
import { over } from "../raster/blend.js";
import { Canvas } from "../raster/canvas.js";
import { NO_PAINT } from "../raster/paint.js";
import { Polygon } from "../raster/polygon.js";
import { pictureShader, textureOf } from "../raster/texture.js";
import { mapPoints } from "./figure.js";
import { masksOf, type Style } from "./style.js";

/** A picture that would be this many times the area of the canvas is interpolated as it is painted, not resized first. */
const MOST_CANVASES = 4;

/** A side of 0 in `area` stands for the picture's own. `operator` is one of those of `-compose`. */
export async function drawPicture(
  canvas: Canvas,
  style: Style,
  picture: Image,
  area: Rectangle,
  operator: string,
): Promise<void> {
  const { context } = canvas;
  canvas.budget.paintCoat();
  const [width, height] = [area.width || picture.width, area.height || picture.height];
  const origin = mapPoint(style.matrix, area.x, area.y);
  const isUpright = keepsAxes(style.matrix);
  const placed = withOrigin(style.matrix, isUpright ? { x: Math.round(origin.x), y: Math.round(origin.y) } : origin);
  const fromUnitSquare = multiply(placed, scaling(width, height));
  const fitted = await resized(picture, fromUnitSquare, canvas);
  const fromCanvas = invert(multiply(fromUnitSquare, scaling(1 / fitted.width, 1 / fitted.height)));
  if (!fromCanvas) return;
  const corners = mapPoints(fromUnitSquare, cornersOf({ x: 0, y: 0, width: 1, height: 1 }));
  const color = pictureShader(await textureOf(fitted, context), fromCanvas);
  const paintOn = (target: Canvas): void => {
    const region = new Polygon(target, "nonzero", style.antialias && !isUpright);
    region.addOutline(corners);
    target.add({ region, color, blend: over, opacity: style.opacity * style.outerOpacity, masks: masksOf(style) });
  };
  if (operator.toLowerCase() === "over") return paintOn(canvas);

  // Any other operator is another plugin's work, which takes the picture as an upright layer.
  const whole = wholeOf(canvas);
  const visible = intersect(roundedRectangle(boundsOf([{ points: corners, closed: true }])), whole);
  if (!visible) return;
  const sheet = new Canvas(solid(whole, NO_PAINT, { ...fitted.layout, model: "rgb", alpha: true }), context);
  paintOn(sheet);
  const isOpaque = !fitted.layout.alpha && isUpright && masksOf(style).length === 0 && style.opacity === 1;
  const [image] = await context
    .with({ gravity: undefined })
    .operate("crop", sheet.toImage(), { geometry: { ...visible } });
  const layer = { x: visible.x, y: visible.y, image: convertLayout(image, { alpha: !isOpaque }) };
  const below = await canvas.settle();
  canvas.restart(await composeLayers(below, [layer], context.with({ compose: operator })));
}

function roundedRectangle({ x, y, width, height }: Rectangle): Rectangle {
  const [left, top] = [Math.round(x), Math.round(y)];
  return { x: left, y: top, width: Math.round(x + width) - left, height: Math.round(y + height) - top };
}

/** The picture with about one pixel for each that it will cover, since interpolation alone shrinks badly. */
async function resized(picture: Image, fromUnitSquare: Matrix, canvas: Canvas): Promise<Image> {
  const { context } = canvas;
  const sides = axisLengths(fromUnitSquare);
  const [width, height] = [sides.x, sides.y].map((side) => Math.max(1, Math.round(side)));
  const isVast = !(width * height <= MOST_CANVASES * canvas.width * canvas.height);
  const fits = width === picture.width && height === picture.height;
  if (fits || isVast || !context.registry.operation("resize")) return picture;
  const [image] = await context.operate("resize", picture, { geometry: `${width}x${height}!` });
  return image;
}
