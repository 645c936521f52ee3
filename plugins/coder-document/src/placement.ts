// Where a picture lies on paper. Everything is in points, from the lower left corner.
import {
  type Context,
  type Geometry,
  type Image,
  type Point,
  type Rectangle,
  type Size,
  settings,
} from "@pixelwright/core";
import { applyGravity, fitSize, POINTS_PER_INCH, pixelsPerInch, renderingDensity } from "@pixelwright/pixels";

export interface Placement {
  readonly paper: Size;
  readonly picture: Rectangle;
}

const DECIMALS = 4;

/** Numbers as both PostScript and PDF read them: with no exponent. */
export const numbers = (...values: number[]): string =>
  values.map((value) => Number(value.toFixed(DECIMALS))).join(" ");

/** Pixels per inch, from `-density` or else from the image, if either says. */
export function resolutionOf({ metadata: { resolution } }: Image, context: Context): Point | undefined {
  return context.has(settings.density) ? renderingDensity(context) : pixelsPerInch(resolution);
}

export function place(image: Image, context: Context): Placement {
  const { x, y } = resolutionOf(image, context) ?? { x: POINTS_PER_INCH, y: POINTS_PER_INCH };
  const natural = { width: (image.width * POINTS_PER_INCH) / x, height: (image.height * POINTS_PER_INCH) / y };
  const page = context.setting(settings.page) ?? {};
  const size = sizeOnPage(natural, page, context);
  const picture = { ...size, x: page.x ?? 0, y: page.y ?? 0 };
  if (!page.width || page.percent || page.area) {
    const paper = { width: size.width + Math.max(0, picture.x), height: size.height + Math.max(0, picture.y) };
    return { paper, picture };
  }
  const paper = { width: page.width, height: page.height || size.height };
  if (!context.has(settings.gravity)) return { paper, picture };
  const fromTop = applyGravity(paper, picture, context.setting(settings.gravity));
  return { paper, picture: { ...fromTop, y: paper.height - fromTop.y - size.height } };
}

function sizeOnPage(natural: Size, page: Geometry, context: Context): Size {
  if (!page.width && !page.height) return natural;
  // As in GraphicsMagick, a picture is enlarged to fill a size in numbers, but not a paper that is named.
  const given = context.settings[settings.page.name];
  const isNamed = typeof given === "string" && /^\s*[a-wyz]/i.test(given);
  return fitSize(natural, { ...page, onlyShrink: page.onlyShrink || (isNamed && !page.onlyEnlarge && !page.exact) });
}
