// -black-threshold and -white-threshold, which mirror each other.
import { defineOperation, type Operation } from "@pixelwright/core";
import { cutChannels, levelParameters, parseLevels } from "./channel-levels.js";

function oneSided(side: "Black" | "White", summary: string): Operation<typeof levelParameters, "level"> {
  const flag = `-${side.toLowerCase()}-threshold`;
  return defineOperation({
    summary,
    parameters: levelParameters,
    primary: "level",
    option: { syntax: `${flag} <red>,<green>,<blue>,<opacity>`, parse: parseLevels },
    apply: (image, levels, context) => cutChannels(image, levels, { flag, operator: `Threshold-${side}` }, context),
  });
}

export const blackThreshold = oneSided("Black", "Make black whatever lies below a level.");
export const whiteThreshold = oneSided("White", "Make white whatever lies above a level.");
