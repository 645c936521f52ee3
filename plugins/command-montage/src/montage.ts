import { defineOperation } from "@pixelwright/core";
import { parameters } from "./parameters.js";

export const montage = defineOperation({
  summary: "Lay the images out as tiles on one or more pages, each above its label.",
  parameters,
  primary: "geometry",
  applyToAll: async (images, values, context) => (await import("./pages.js")).pagesOf(images, values, context),
});
