import type { Context, Geometry, Image, Size } from "@pixelwright/core";
import { fitSize, inRgbSpace } from "@pixelwright/pixels";
import { largest } from "./layout.js";
import { hasSize } from "./style.js";

export interface Thumbnails {
  readonly images: readonly Image[];
  /** The room that each is given. */
  readonly tile: Size;
}

/** The images in the order of their scenes if every one has a number, each fitted to the box by `method`. */
export async function thumbnailsOf(
  originals: readonly Image[],
  given: Geometry,
  method: "resize" | "thumbnail",
  context: Context,
): Promise<Thumbnails> {
  const sceneOf = ({ metadata }: Image): number => metadata.scene ?? 0;
  const ordered = originals.every(sceneOf) ? originals.toSorted((a, b) => sceneOf(a) - sceneOf(b)) : originals;
  const box = given.percent ? { ...given, ...fitSize(ordered[0], given), percent: false } : given;
  const images: Image[] = [];
  for (const original of ordered) {
    const image = await inRgbSpace(original, context);
    const size = hasSize(box) ? fitSize(image, box) : image;
    if (size.width === image.width && size.height === image.height) images.push(image);
    else images.push(...(await context.operate(method, image, { geometry: { ...size, exact: true } })));
  }
  const side = (name: keyof Size): number =>
    largest([box.area ? 0 : Math.round(box[name] ?? 0), ...images.map((image) => image[name])]);
  return { images, tile: { width: side("width"), height: side("height") } };
}
