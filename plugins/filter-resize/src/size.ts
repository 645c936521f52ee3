import { type Geometry, type Image, param, type Rectangle, type Size, usage } from "@pixelwright/core";
import { fitSize } from "@pixelwright/pixels";

export const sizeParameter = param.geometry().describe("The size to fit, such as 640x480, 50% or 640x480!.");

export const sameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height;

export function sizeFor(image: Size, geometry: Geometry, option: string): Size {
  if (geometry.width === 0 || geometry.height === 0) {
    if (geometry.percent) throw usage(`${option}: expected a percentage above 0, found 0%`);
    if (geometry.exact) throw usage(`${option}: expected a width and a height above 0, found 0`);
  }
  const { width, height } = fitSize(image, geometry);
  return { width, height };
}

/** The image's page, scaled as the image is, so that the frames of an animation keep their places. */
export function scaledPage({ width, height, metadata: { page } }: Image, size: Size): Rectangle | undefined {
  if (!page) return undefined;
  const across = size.width / width;
  const down = size.height / height;
  // Offsets round towards 0, so that a frame whose size rounds up still ends within the page.
  const x = Math.trunc((page.x * size.width) / width);
  const y = Math.trunc((page.y * size.height) / height);
  return { x, y, width: Math.round(page.width * across), height: Math.round(page.height * down) };
}
