import { defineOperation } from "@pixelwright/core";
import { adjust, convertLayout } from "@pixelwright/pixels";
import { FULL, outcomeOf, THRESHOLDS } from "../arithmetic.js";
import { asRgb } from "../layouts.js";
import { asBilevel } from "./bilevel.js";
import { byIntensity } from "./by-intensity.js";
import { cutChannels, levelParameters, parseLevels } from "./channel-levels.js";

export const threshold = defineOperation({
  summary:
    "Make each pixel white if its intensity is above a level, and otherwise black. With red,green,blue levels, cut each channel by itself.",
  parameters: {
    ...levelParameters,
    level: levelParameters.level.describe("The lightest intensity that becomes black."),
  },
  primary: "level",
  option: { syntax: "-threshold <level>", parse: parseLevels },
  apply(image, values, context) {
    const { level, ...ofChannels } = values;
    if (level === undefined || Object.values(ofChannels).some((value) => value !== undefined)) {
      return cutChannels(image, values, { flag: "-threshold", operator: "Threshold" }, context);
    }
    const cut =
      image.layout.model === "gray"
        ? adjust(image, { curves: [(value) => outcomeOf(THRESHOLDS.Threshold, value, level * FULL) ?? value] })
        : byIntensity(asRgb(image), THRESHOLDS.Threshold, level * FULL);
    return asBilevel(convertLayout(cut, { model: "gray" }), image);
  },
});
