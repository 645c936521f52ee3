// What a geometry means for an image of a given size.
import type { Geometry, Rectangle, Size } from "@pixelwright/core";

const PERCENT = 100;
/** An area is a maximum, so a side rounds up only from three quarters, as in GraphicsMagick. */
const AREA_ROUNDING = 0.25;

/** The size that resizing `image` to `geometry` gives. */
export function fitSize(image: Size, geometry: Geometry): Size {
  if (geometry.percent) return wholeSize(percentOf(image, geometry));
  const size = wholeSize(geometry.area ? sizeForArea(image, geometry) : sizeInBox(image, geometry));
  const bound = (side: keyof Size): number => {
    if (geometry.onlyShrink) return Math.min(size[side], image[side]);
    return geometry.onlyEnlarge ? Math.max(size[side], image[side]) : size[side];
  };
  return { width: bound("width"), height: bound("height") };
}

/** The rectangle that `geometry` names, before gravity. A side that is absent or 0 is the image's own. */
export function regionOf(image: Size, geometry: Geometry): Rectangle {
  const size = geometry.percent ? percentOf(image, geometry) : geometry;
  const sides = { width: size.width || image.width, height: size.height || image.height };
  const { onlyShrink, onlyEnlarge } = geometry;
  const { width, height } = fitSize(
    image,
    geometry.area ? geometry : { ...sides, exact: true, onlyShrink, onlyEnlarge },
  );
  return { x: Math.round(geometry.x ?? 0), y: Math.round(geometry.y ?? 0), width, height };
}

function wholeSize({ width, height }: Size): Size {
  return { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
}

function percentOf(image: Size, { width, height }: Geometry): Size {
  return {
    width: (image.width * (width ?? height ?? PERCENT)) / PERCENT,
    height: (image.height * (height ?? width ?? PERCENT)) / PERCENT,
  };
}

function sizeForArea(image: Size, { width = 1, height = 1 }: Geometry): Size {
  const scale = Math.sqrt((width * height) / (image.width * image.height));
  const side = (length: number): number => Math.floor(length * scale + AREA_ROUNDING);
  return { width: side(image.width), height: side(image.height) };
}

function sizeInBox(image: Size, { width, height, exact, cover }: Geometry): Size {
  if (exact && width !== undefined) return { width, height: height ?? width };
  const scales: number[] = [];
  if (width !== undefined) scales.push(Math.round(width) / image.width);
  if (height !== undefined) scales.push(Math.round(height) / image.height);
  if (scales.length === 0) return image;
  const scale = cover ? Math.max(...scales) : Math.min(...scales);
  return { width: image.width * scale, height: image.height * scale };
}
