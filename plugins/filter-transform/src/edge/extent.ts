import { defineOperation, settings } from "@pixelwright/core";
import { applyGravity, backgroundOf, backgroundParameter, canvasFor, composeLayers } from "@pixelwright/pixels";
import { areaOf, pageAfterGrowth, rectangle } from "../region.js";

export const extent = defineOperation({
  summary: "Lay the image on a canvas of the background colour, which may be larger or smaller.",
  parameters: {
    geometry: rectangle.describe("The canvas, and where it lies relative to the image."),
    gravity: settings.gravity.parameter,
    background: backgroundParameter,
  },
  primary: "geometry",
  option: "-extent <geometry>",
  apply(image, { geometry, gravity, background = backgroundOf(image) }, context) {
    const area = applyGravity(image, areaOf(image, geometry), gravity);
    const canvas = canvasFor([image], area, background).withMetadata({ page: pageAfterGrowth(image, area) });
    return composeLayers(canvas, [{ image, x: -area.x, y: -area.y }], context);
  },
});
