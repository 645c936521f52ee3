import { defineOperation, param, usage } from "@pixelwright/core";
import { gammaCurve } from "./gamma.js";
import { adjustColors } from "./layouts.js";
import { splitValues } from "./value-list.js";

export const level = defineOperation({
  summary: "Stretch the tones between a black point and a white point over the whole range.",
  parameters: {
    black: param.level().default(0).describe("The level that becomes black."),
    gamma: param.number({ min: 0.01, max: 100 }).default(1).describe("The gamma to apply afterwards."),
    white: param
      .level()
      .optional()
      .describe("The level that becomes white; by default as far from white as `black` is from black."),
  },
  primary: "black",
  option: {
    syntax: "-level <black>,<gamma>,<white>",
    parse([text]) {
      const { values, unit } = splitValues(text);
      const [black, gamma, white, ...extra] = values;
      if (extra.length > 0) throw usage(`-level: expected <black>,<gamma>,<white>, found ${JSON.stringify(text)}`);
      return { black: black + unit, gamma: gamma || undefined, white: white ? white + unit : undefined };
    },
  },
  apply(image, { black, gamma, white = 1 - black }) {
    const curve = gammaCurve(gamma);
    return adjustColors(image, (value) => {
      if (white === black) return value > black ? 1 : 0;
      return curve(Math.max(0, (value - black) / (white - black)));
    });
  },
});
