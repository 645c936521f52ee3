import { defineOperation, param } from "@pixelwright/core";
import { radians } from "./linear.js";
import { warpRadially } from "./radial.js";

export const swirl = defineOperation({
  summary: "Twist the image about its centre.",
  parameters: { degrees: param.number().describe("The twist at the centre, which fades to nothing at the sides.") },
  primary: "degrees",
  option: "-swirl <degrees>",
  apply(image, { degrees }, context) {
    const twist = radians(degrees);
    return warpRadially(image, { angle: (distance) => twist * (1 - distance) ** 2, stretch: () => 1 }, context);
  },
});
