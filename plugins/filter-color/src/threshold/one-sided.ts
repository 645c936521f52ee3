// -black-threshold and -white-threshold, which mirror each other.
import { defineOperation, type JsonObject, type Operation, type Parameter, param, usage } from "@pixelwright/core";
import { FULL } from "../arithmetic.js";
import { splitValues } from "../value-list.js";

const CHANNELS = ["Red", "Green", "Blue", "Opacity"];

const channelLevel = (channel: string): Parameter<number | undefined, number | string | undefined> =>
  param.level().optional().describe(`The level for ${channel} alone.`);

const parameters = {
  level: param.level().optional().describe("The level of intensity."),
  red: channelLevel("red"),
  green: channelLevel("green"),
  blue: channelLevel("blue"),
  opacity: channelLevel("opacity"),
};

/** One level, or equal ones for the colours, is of intensity. A negative level leaves its channel alone. */
function parseLevels([text]: readonly string[]): JsonObject {
  const { values: words, unit } = splitValues(text);
  const [red, green, blue, ...rest] = words.map((word) => (word.startsWith("-") ? undefined : word + unit));
  const opacity = rest.join(",") || undefined;
  const isIntensity = words.length === 1 || (red === green && red === blue);
  return isIntensity ? { level: red, opacity } : { red, green, blue, opacity };
}

function oneSided(side: "Black" | "White", summary: string): Operation<typeof parameters, "level"> {
  const flag = `-${side.toLowerCase()}-threshold`;
  return defineOperation({
    summary,
    parameters,
    primary: "level",
    option: { syntax: `${flag} <red>,<green>,<blue>,<opacity>`, parse: parseLevels },
    async apply(image, { level, red, green, blue, opacity }, context) {
      const levels = [level, red, green, blue, opacity];
      if (levels.every((value) => value === undefined)) throw usage(`${flag}: expected a level, found none`);
      let images = [image];
      for (const [index, channel] of ["All", ...CHANNELS].entries()) {
        const value = levels[index];
        if (value === undefined) continue;
        images = await context.operate("operator", images, {
          channel,
          operator: `Threshold-${side}`,
          operand: value * FULL,
        });
      }
      return images;
    },
  });
}

export const blackThreshold = oneSided("Black", "Make black whatever lies below a level.");
export const whiteThreshold = oneSided("White", "Make white whatever lies above a level.");
