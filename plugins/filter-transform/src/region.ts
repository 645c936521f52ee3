import { type Geometry, type Image, Parameter, param, type Rectangle, type Size } from "@pixelwright/core";
import { fitSize, wholeOf } from "@pixelwright/pixels";

const PERCENT = 100;

/** Programs that centre a crop often give an offset of a half, which GraphicsMagick rounds down. */
const roundHalfDown = (value: number): number => 0 - Math.round(-value);

export const spell = ({ width, height }: Size): string => `${width}x${height}`;

/** A geometry in which, unlike in a resize, `300` and `300x` differ. */
export interface Extent extends Geometry {
  /** The height follows from the width and the image's proportions. */
  readonly proportional?: boolean;
}

const anyGeometry = param.geometry();

/** As in GraphicsMagick, `300x` keeps the image's proportions, and `300x+0+0` has a height of 0. */
export const rectangle = new Parameter<Extent, Geometry | string>(anyGeometry.info, (input) => {
  const geometry = anyGeometry.convert(input);
  const leavesHeightOpen = typeof input === "string" && /x/i.test(input) && geometry?.height === undefined;
  if (!leavesHeightOpen || geometry?.width === undefined || geometry.percent) return geometry;
  return geometry.x === undefined ? { ...geometry, proportional: true } : { ...geometry, height: 0 };
});

export const thickness = rectangle.describe("The thickness at the sides, and at the top and bottom, such as 10x5.");

/**
 * The rectangle that a geometry names, in which a side may be 0. As in GraphicsMagick, a width alone gives a square,
 * a height alone gives the image's proportions, and no size gives the image's own.
 */
export function rectangleOf(image: Size, geometry: Extent): Rectangle {
  const { width, height } = sizeOf(image, geometry);
  const { x = 0, y = 0 } = geometry;
  return { x: roundHalfDown(x), y: roundHalfDown(y), width: Math.round(width), height: Math.round(height) };
}

/** As `rectangleOf`, where a side of 0 stands for the image's own. */
export function areaOf(image: Size, geometry: Extent): Rectangle {
  const named = rectangleOf(image, geometry);
  const side = (name: keyof Size): number => (geometry[name] === 0 ? image[name] : Math.max(1, named[name]));
  return { ...named, width: side("width"), height: side("height") };
}

/** The page of an image that gains or loses rows or columns. GraphicsMagick scales the offset with the size. */
export function pageAfterGrowth({ width, height, metadata: { page } }: Image, size: Size): Rectangle | undefined {
  if (!page) return undefined;
  const x = Math.trunc((page.x * size.width) / width);
  const y = Math.trunc((page.y * size.height) / height);
  return { ...wholeOf(size), x, y };
}

/** `>` keeps each side within the image's, and `<` makes each at least the image's. */
function sizeOf(image: Size, geometry: Extent): Size {
  if (geometry.area) return fitSize(image, geometry);
  const size = statedSize(image, geometry);
  if (geometry.percent || !(geometry.onlyShrink || geometry.onlyEnlarge)) return size;
  const bound = geometry.onlyShrink ? Math.min : Math.max;
  return { width: bound(size.width, image.width), height: bound(size.height, image.height) };
}

function statedSize(image: Size, { width, height, percent, proportional }: Extent): Size {
  if (percent) {
    const across = width ?? height ?? PERCENT;
    return { width: (image.width * across) / PERCENT, height: (image.height * (height ?? across)) / PERCENT };
  }
  if (width !== undefined)
    return { width, height: height ?? (proportional ? (width * image.height) / image.width : width) };
  return height === undefined ? image : { width: (height * image.width) / image.height, height };
}
