import { defineOperation } from "@pixelwright/core";
import { reorient } from "./reorient.js";

export const flop = defineOperation({
  summary: "Mirror the image left to right.",
  parameters: {},
  option: "-flop",
  apply: (image, _, context) => reorient(image, { flop: true }, context),
});
