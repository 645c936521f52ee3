import { type Image, usage } from "@pixelwright/core";

export function checkSameSize(images: readonly Image[], option: string, wayOut: string): void {
  const [{ width, height }] = images;
  const other = images.find((image) => image.width !== width || image.height !== height);
  if (!other) return;
  const found = `${width}x${height} and ${other.width}x${other.height}`;
  throw usage(`${option}: expected images of one size, found ${found}; ${wayOut}`);
}
