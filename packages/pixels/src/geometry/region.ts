import { type Rectangle, type Size, usage } from "@pixelwright/core";

const describe = ({ x, y, width, height }: Rectangle): string => `${width}x${height} at ${x},${y}`;

export const wholeOf = ({ width, height }: Size): Rectangle => ({ x: 0, y: 0, width, height });

export function liesWithin({ x, y, width, height }: Rectangle, image: Size): boolean {
  return x >= 0 && y >= 0 && x + width <= image.width && y + height <= image.height;
}

/** The part that two rectangles share, if any. */
export function intersect(a: Rectangle, b: Rectangle): Rectangle | undefined {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

export function checkRegion(region: Rectangle): void {
  const { x, y, width, height } = region;
  const isWhole = Number.isInteger(x) && Number.isInteger(y) && Number.isInteger(width) && Number.isInteger(height);
  if (!isWhole || width < 0 || height < 0) throw usage(`expected a region of whole pixels, found ${describe(region)}`);
}

export function checkRegionWithin(region: Rectangle, image: Size): void {
  checkRegion(region);
  if (liesWithin(region, image)) return;
  throw usage(`expected a region within the ${image.width}x${image.height} image, found ${describe(region)}`);
}
