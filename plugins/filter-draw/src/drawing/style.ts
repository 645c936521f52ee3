import { type Color, type Context, type Gravity, type Point, param, settings } from "@pixelwright/core";
import { CENTIMETERS_PER_INCH, POINTS_PER_INCH } from "@pixelwright/pixels";
import type { FontRequest } from "../fonts/request.js";
import { IDENTITY, type Matrix, matrixOf } from "../geometry/matrix.js";
import type { Pen } from "../geometry/stroke.js";
import type { Mask } from "../raster/marks.js";
import type { Paint } from "../raster/paint.js";
import { textureOf, tileShader } from "../raster/texture.js";
import { type Encoding, encoding, type FillRule, stroke, strokeWidth, tile, undercolor } from "../settings.js";

export type Decoration = "none" | "underline" | "overline" | "line-through";

/** All that decides how the next shape or text looks: MVG's graphic context. */
export interface Style {
  readonly matrix: Matrix;
  readonly fill: Paint;
  readonly fillOpacity: number;
  readonly fillRule: FillRule;
  readonly stroke: Paint;
  readonly strokeOpacity: number;
  readonly pen: Pen;
  readonly opacity: number;
  /** The opacity of the contexts around this one. */
  readonly outerOpacity: number;
  readonly antialias: boolean;
  readonly clip?: Mask | undefined;
  readonly clipRule: FillRule;
  readonly mask?: Mask | undefined;
  /** Whether shapes are making a clip path, where only their outlines count. */
  readonly isClipping: boolean;
  readonly borderColor: Color;
  readonly font: FontRequest;
  readonly pointSize: number;
  /** Pixels in one point. */
  readonly pointScale: Point;
  readonly encoding: Encoding;
  readonly textAntialias: boolean;
  readonly gravity: Gravity;
  /** The share of a line's width that lies left of its point. Left out, gravity decides. */
  readonly alignment?: number | undefined;
  readonly decoration: Decoration;
  readonly undercolor: Color;
}

const USUAL_MITER_LIMIT = 10;

function pointScaleOf(context: Context): Point {
  const density = context.setting(settings.density);
  const perInch = context.setting(settings.units) === "PixelsPerCentimeter" ? CENTIMETERS_PER_INCH : 1;
  const scale = (dots = 0): number => (dots * perInch) / POINTS_PER_INCH || 1;
  return { x: scale(density?.x), y: scale(density?.y) };
}

async function fillOf(context: Context): Promise<Paint> {
  const reference = context.setting(tile);
  if (reference === undefined) return context.setting(settings.fill);
  // The tile may itself be a label or a drawing, which must not look for its own tile.
  const [image] = await context.with({ tile: undefined }).open(reference);
  const shader = tileShader(await textureOf(image, context), { x: 0, y: 0 });
  return () => shader;
}

/** The style that the settings give. */
export async function styleOf(context: Context): Promise<Style> {
  const antialias = context.setting(settings.antialias);
  const width = context.setting(strokeWidth);
  return {
    matrix: matrixOf(param.numbers().parse(context.settings.affine ?? IDENTITY, "-affine")),
    fill: await fillOf(context),
    fillOpacity: 1,
    fillRule: "evenodd",
    stroke: context.setting(stroke),
    strokeOpacity: 1,
    pen: { width, cap: "butt", join: "miter", miterLimit: USUAL_MITER_LIMIT, dashes: [], dashOffset: 0 },
    opacity: 1,
    outerOpacity: 1,
    antialias,
    clipRule: "evenodd",
    isClipping: false,
    borderColor: context.setting(settings.borderColor),
    font: { name: context.setting(settings.font) },
    pointSize: context.setting(settings.pointSize),
    pointScale: pointScaleOf(context),
    encoding: context.setting(encoding),
    textAntialias: antialias,
    gravity: context.setting(settings.gravity),
    decoration: "none",
    undercolor: context.setting(undercolor),
  };
}

export function masksOf({ clip, mask }: Style): Mask[] {
  return [clip, mask].filter((one) => one !== undefined);
}
