import { defineOperation, param } from "@pixelwright/core";
import { adjust, convertLayout } from "@pixelwright/pixels";
import { FULL, outcomeOf, THRESHOLDS } from "../arithmetic.js";
import { toRgb } from "../spaces/convert.js";
import { asBilevel } from "./bilevel.js";

export const threshold = defineOperation({
  summary: "Make each pixel white if its intensity is above a level, and otherwise black.",
  parameters: { level: param.level().describe("The lightest intensity that becomes black.") },
  primary: "level",
  option: "-threshold <level>",
  apply(image, { level }) {
    // Intensity is taken at 16 bits, so that rounding does not move a pixel across the level.
    const gray = convertLayout(toRgb(image), { model: "gray", sample: "u16" });
    const cut = adjust(gray, { curves: [(value) => outcomeOf(THRESHOLDS.Threshold, value, level * FULL) ?? value] });
    return asBilevel(cut, image);
  },
});
