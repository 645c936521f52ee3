import { defineOperation, param } from "@pixelwright/core";
import { warpRadially } from "./radial.js";

/** Far outside any image, yet finite, so that a direction is still known. */
const LARGEST_STRETCH = 2 ** 32;

export const implode = defineOperation({
  summary: "Pull the image in towards its centre.",
  parameters: { amount: param.number().describe("About 0.5 for a clear effect; a negative amount pushes outwards.") },
  primary: "amount",
  option: "-implode <amount>",
  apply(image, { amount }, context) {
    const stretch = (distance: number): number =>
      Math.min(LARGEST_STRETCH, Math.sin((Math.PI / 2) * distance) ** -amount);
    return warpRadially(image, { angle: () => 0, stretch }, context);
  },
});
