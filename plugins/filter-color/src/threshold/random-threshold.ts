import { defineOperation, param, settings, usage } from "@pixelwright/core";
import { channelParameter } from "@pixelwright/pixels";
import { splitValues } from "../value-list.js";
import { thresholdByPosition } from "./by-position.js";

/** The constants of MurmurHash3's finaliser. */
const MIX = { first: 0x85ebca6b, second: 0xc2b2ae35, wide: 16, narrow: 13 };
const WORD_VALUES = 2 ** 32;

function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> MIX.wide), MIX.first);
  const second = Math.imul(first ^ (first >>> MIX.narrow), MIX.second);
  return (second ^ (second >>> MIX.wide)) >>> 0;
}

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
      const random = mix(mix(mix(seed) + y) + x) / WORD_VALUES;
      return Math.min(high, Math.max(low, random));
    });
  },
});
