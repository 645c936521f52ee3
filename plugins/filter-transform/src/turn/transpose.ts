import { defineOperation } from "@pixelwright/core";
import { reorient } from "./reorient.js";

export const transpose = defineOperation({
  summary: "Mirror the image in the diagonal from its top left corner.",
  parameters: {},
  option: "-transpose",
  apply: (image, _, context) => reorient(image, { swap: true }, context),
});
