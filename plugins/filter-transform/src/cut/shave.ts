import { defineOperation, usage } from "@pixelwright/core";
import { rectangleOf, spell, thickness } from "../region.js";
import { cut } from "./cut.js";

export const shave = defineOperation({
  summary: "Remove a strip from each edge.",
  parameters: { geometry: thickness },
  primary: "geometry",
  option: "-shave <geometry>",
  apply(image, { geometry }) {
    const strip = rectangleOf(image, geometry);
    const width = image.width - 2 * strip.width;
    const height = image.height - 2 * strip.height;
    if (width < 1 || height < 1) {
      throw usage(`-shave: expected less than half of the ${spell(image)} image, found ${spell(strip)}`);
    }
    return cut(image, { x: strip.width, y: strip.height, width, height });
  },
});
