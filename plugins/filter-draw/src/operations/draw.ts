import { defineOperation, param } from "@pixelwright/core";

export const draw = defineOperation({
  summary: "Draw shapes, text and images that are described in MVG.",
  parameters: {
    mvg: param.text().describe("Statements such as `fill red circle 50,50 50,10`. For a user's text, use annotate."),
    template: param
      .boolean()
      .default(false)
      .describe("Whether @name reads a file and texts have % escapes, as on the command line."),
  },
  primary: "mvg",
  option: { syntax: "-draw <mvg>", fixed: { template: true } },
  apply: async (image, { mvg, template }, context) =>
    (await import("../mvg/draw.js")).drawMvg(image, mvg, template, context),
});
