import { defineOperation, param } from "@pixelwright/core";
import { backgroundOf, backgroundParameter, canvasFor, withLayers } from "@pixelwright/pixels";
import { BLACK } from "./layer.js";

export const append = defineOperation({
  summary: "Join the images into one, from top to bottom.",
  parameters: {
    direction: param.choice(["Down", "Right"]).default("Down").describe("Where each image goes, after the last."),
    background: backgroundParameter,
  },
  primary: "direction",
  option: [
    "-append",
    { syntax: "+append", summary: "Join the images into one, from left to right.", fixed: { direction: "Right" } },
  ],
  applyToAll(images, { direction, background = backgroundOf(images[0]) }, context) {
    if (images.length === 1) return images;
    const size = { width: 0, height: 0 };
    const layers = images.map((image) => {
      const place = direction === "Down" ? { x: 0, y: size.height } : { x: size.width, y: 0 };
      size.width = Math.max(size.width, place.x + image.width);
      size.height = Math.max(size.height, place.y + image.height);
      return { image, ...place };
    });
    // A background that never shows must not add colour or alpha, or bits to a bilevel page.
    const covered = images.reduce((area, { width, height }) => area + width * height, 0) === size.width * size.height;
    const canvas = canvasFor(images, size, covered ? BLACK : background);
    return withLayers(canvas.withMetadata({ page: undefined }), layers, "Copy", context);
  },
});
