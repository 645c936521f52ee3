import { defineOperation, type Image, type Metadata, type Rectangle } from "@pixelwright/core";
import { composeFrames, convertLayout } from "@pixelwright/pixels";
import { asLayer } from "./layer.js";

export const coalesce = defineOperation({
  summary: "Replace each frame of an animation with the whole picture that is on show at that moment.",
  parameters: {},
  option: "-coalesce",
  applyToAll(images, _, context) {
    const screen = screenOf(images[0]);
    const layers = images.map(asLayer).map(({ image, x, y }) => ({
      image: image.withMetadata({ page: { ...screen, x: x - screen.x, y: y - screen.y } }),
      replaces: false,
    }));
    const alpha = canShowThrough(images, screen);
    const isAnimation = images.some(({ palette, metadata }) => palette || metadata.dispose);
    // A whole frame with holes in it must not show the one before through them.
    const disposalOf = ({ dispose }: Metadata): Metadata["dispose"] => (alpha ? "Background" : (dispose ?? "None"));
    return composeFrames(layers, screen, context).map((frame, index) => {
      const dispose = alpha || isAnimation ? disposalOf(images[index].metadata) : undefined;
      return convertLayout(frame, { alpha }).withMetadata({ dispose });
    });
  },
});

/** The first frame's page or, when the frame does not lie within it, as after a crop, the frame itself. */
function screenOf({ width, height, metadata: { page } }: Image): Rectangle {
  if (!page) return { x: 0, y: 0, width, height };
  const fits = page.x >= 0 && page.y >= 0 && page.x + width <= page.width && page.y + height <= page.height;
  return fits ? { ...page, x: 0, y: 0 } : { ...page, width, height };
}

function canShowThrough(images: readonly Image[], screen: Rectangle): boolean {
  const hidesAll = (image: Image): boolean => {
    const { x, y } = asLayer(image);
    const reaches = x + image.width >= screen.x + screen.width && y + image.height >= screen.y + screen.height;
    return !image.layout.alpha && x <= screen.x && y <= screen.y && reaches;
  };
  let hasHoles = true;
  for (const image of images) {
    if (hasHoles && !hidesAll(image)) return true;
    if (image.metadata.dispose !== "Previous") hasHoles = image.metadata.dispose === "Background";
  }
  return false;
}
