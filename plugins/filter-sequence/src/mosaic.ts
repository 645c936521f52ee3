import { defineOperation } from "@pixelwright/core";
import { backgroundOf, backgroundParameter, canvasFor, composeLayers } from "@pixelwright/pixels";
import { asLayer } from "./layer.js";

export const mosaic = defineOperation({
  summary: "Lay the images at their page offsets, on a background that holds them and their pages.",
  parameters: { background: backgroundParameter },
  primary: "background",
  option: "-mosaic",
  applyToAll(images, { background = backgroundOf(images[0]) }, context) {
    const layers = images.map(asLayer);
    const size = { width: 1, height: 1 };
    for (const { image, x, y } of layers) {
      const { page } = image.metadata;
      size.width = Math.max(size.width, x + image.width, page?.width ?? 0);
      size.height = Math.max(size.height, y + image.height, page?.height ?? 0);
    }
    return composeLayers(canvasFor(images, size, background).withMetadata({ page: undefined }), layers, context);
  },
});
