import { defineOperation } from "@pixelwright/core";
import { sigma, smallSquareRadius, squareReach } from "../parameters.js";
import { withFineLevels } from "../samples.js";
import { convolveWith } from "./convolve.js";
import { gaussianAt } from "./weights.js";

/** The volume of the Gaussian, against a weight of 1 for the pixel itself. */
const RELIEF = 8;

export const emboss = defineOperation({
  summary: "Raise the picture in relief, and equalize it.",
  parameters: { radius: smallSquareRadius, sigma },
  primary: "radius",
  option: "-emboss <radius>x<sigma>",
  apply: (original, { radius, sigma }, context) =>
    withFineLevels(original, async (image) => {
      const relief = convolveWith(image, reliefWeights(squareReach(radius), sigma), undefined, context);
      const [equalized] = await context.operate("equalize", relief);
      return equalized;
    }),
});

/** About the centre, a Gaussian that is positive to the lower right, 0 along the rising diagonal, and else negative. */
function reliefWeights(reach: number, deviation: number): number[] {
  const volume = 2 * Math.PI * deviation ** 2 || 1;
  const weights: number[] = [];
  for (let y = -reach; y <= reach; y++) {
    for (let x = -reach; x <= reach; x++) {
      const height = (RELIEF * gaussianAt(Math.hypot(x, y), deviation)) / volume;
      if (x === -y) weights.push(x === 0 ? 1 : 0);
      else weights.push(x >= 0 && y >= 0 ? height : -height);
    }
  }
  return weights;
}
