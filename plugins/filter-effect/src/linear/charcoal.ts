import { defineOperation } from "@pixelwright/core";
import { adjust, convertLayout } from "@pixelwright/pixels";
import { sigma, squareRadius } from "../parameters.js";
import { withFineLevels } from "../samples.js";
import { edgeStrength } from "./edge.js";

export const charcoal = defineOperation({
  summary: "Draw the edges in soft black on white.",
  parameters: { radius: squareRadius, sigma },
  primary: "radius",
  option: "-charcoal <radius>x<sigma>",
  apply: (original, { radius, sigma }, context) =>
    withFineLevels(original, async (image) => {
      const edges = await edgeStrength(convertLayout(image, { model: "gray" }), radius, sigma, context);
      return adjust(edges, { curves: [(level) => 1 - level] });
    }),
});
