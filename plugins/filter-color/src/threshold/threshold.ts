import { defineOperation, param } from "@pixelwright/core";
import { adjust, convertLayout } from "@pixelwright/pixels";
import { FULL, outcomeOf, THRESHOLDS } from "../arithmetic.js";
import { asRgb } from "../layouts.js";
import { asBilevel } from "./bilevel.js";
import { byIntensity } from "./by-intensity.js";

export const threshold = defineOperation({
  summary: "Make each pixel white if its intensity is above a level, and otherwise black.",
  parameters: { level: param.level().describe("The lightest intensity that becomes black.") },
  primary: "level",
  option: "-threshold <level>",
  apply(image, { level }) {
    const cut =
      image.layout.model === "gray"
        ? adjust(image, { curves: [(value) => outcomeOf(THRESHOLDS.Threshold, value, level * FULL) ?? value] })
        : byIntensity(asRgb(image), THRESHOLDS.Threshold, level * FULL);
    return asBilevel(convertLayout(cut, { model: "gray" }), image);
  },
});
