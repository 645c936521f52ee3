import { type Rectangle, type Size, usage } from "@pixelwright/core";

const describe = ({ x, y, width, height }: Rectangle): string => `${width}x${height} at ${x},${y}`;

export const wholeOf = ({ width, height }: Size): Rectangle => ({ x: 0, y: 0, width, height });

export function liesWithin({ x, y, width, height }: Rectangle, image: Size): boolean {
  return x >= 0 && y >= 0 && x + width <= image.width && y + height <= image.height;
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
