import { defineOperation } from "@pixelwright/core";
import { reorient } from "./reorient.js";

export const transverse = defineOperation({
  summary: "Mirror the image in the diagonal from its top right corner.",
  parameters: {},
  option: "-transverse",
  apply: (image, _, context) => reorient(image, { flop: true, flip: true, swap: true }, context),
});
