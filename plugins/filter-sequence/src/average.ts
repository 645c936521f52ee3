import { defineOperation } from "@pixelwright/core";
import { mix } from "./mix.js";
import { checkSameSize } from "./same-size.js";

export const average = defineOperation({
  summary: "Replace the images with their mean.",
  parameters: {},
  option: "-average",
  applyToAll(images, _, context) {
    checkSameSize(images, "-average", "resize them first");
    return mix(images, new Array(images.length).fill(1), context);
  },
});
