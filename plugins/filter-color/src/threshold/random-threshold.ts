import { defineOperation, param, settings, usage } from "@pixelwright/core";
import { channelParameter, clamp, scramble } from "@pixelwright/pixels";
import { splitValues } from "../value-list.js";
import { thresholdByPosition } from "./by-position.js";

const WORD_VALUES = 2 ** 32;

export const randomThreshold = defineOperation({
  summary: "Reduce a channel to two values, with a random level for each pixel.",
  parameters: {
    channel: channelParameter().default("Gray"),
    low: param.level().default(0).describe("Anything up to this level becomes 0."),
    high: param
      .level()
      .optional()
      .describe("Anything above this becomes whole; by default as far from whole as `low` is from 0."),
    seed: settings.seed.parameter,
  },
  option: {
    syntax: "-random-threshold <channel> <low>x<high>",
    parse([channel, text]) {
      const { values, unit } = splitValues(text, /[x,]/i);
      const [low, ...high] = values;
      return { channel, low: low + unit, high: high.length > 0 ? high.join("x") + unit : undefined };
    },
  },
  apply(image, { channel, low, high = 1 - low, seed = Math.floor(Math.random() * WORD_VALUES) }) {
    if (low > high)
      throw usage(`-random-threshold: expected a low level of at most the high one, found ${low} and ${high}`);
    // A level that follows from its position is the same on every pass, whatever the bands.
    return thresholdByPosition(image, channel, (x, y) => {
      const random = (scramble(scramble(scramble(seed) + y) + x) >>> 0) / WORD_VALUES;
      return clamp(random, low, high);
    });
  },
});
