import { defineOperation } from "@pixelwright/core";
import { reorient } from "./reorient.js";

export const flip = defineOperation({
  summary: "Mirror the image top to bottom.",
  parameters: {},
  option: "-flip",
  apply: (image, _, context) => reorient(image, { flip: true }, context),
});
