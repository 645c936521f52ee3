import { defineOperation, param } from "@pixelwright/core";
import { convertLayout } from "@pixelwright/pixels";

export const matte = defineOperation({
  summary: "Give the image an opaque alpha channel if it has none.",
  parameters: { alpha: param.boolean().default(true).describe("False drops the alpha channel instead.") },
  primary: "alpha",
  option: ["-matte", { syntax: "+matte", fixed: { alpha: false }, summary: "Drop the alpha channel." }],
  apply: (image, { alpha }) => (image.layout.alpha === alpha ? image : convertLayout(image, { alpha })),
});
