import { defineOperation, type Image, Parameter, param } from "@pixelwright/core";
import { adjust, type Curve, channelParameter, selectChannels } from "@pixelwright/pixels";
import { ARITHMETIC, FULL, outcomeOf, THRESHOLDS } from "./arithmetic.js";
import { RGB_CHANNELS } from "./layouts.js";
import { byIntensity } from "./threshold/by-intensity.js";

const NOISES = ["Gaussian", "Impulse", "Laplacian", "Multiplicative", "Poisson", "Random", "Uniform"] as const;
const NOISE_PREFIX = "Noise-";
const PERCENT = 100;

const keysOf = <Table extends object>(table: Table): (keyof Table)[] => Object.keys(table) as (keyof Table)[];
const isIn = <Table extends object>(table: Table, name: PropertyKey): name is keyof Table => Object.hasOwn(table, name);

const operand = new Parameter<number, number | string>(
  { kind: "text", expected: "a number or a percentage" },
  (input) => {
    const value = param.number().convert(String(input).replace(/%\s*$/, ""));
    return value !== undefined && String(input).includes("%") ? (value * FULL) / PERCENT : value;
  },
);

export const operator = defineOperation({
  summary: "Apply arithmetic, a bitwise operation, a threshold or noise to a channel.",
  parameters: {
    channel: channelParameter().default("All"),
    operator: param
      .choice([
        ...keysOf(ARITHMETIC),
        ...keysOf(THRESHOLDS),
        ...NOISES.map((noise) => `${NOISE_PREFIX}${noise}` as const),
      ])
      .describe("What to do."),
    operand: operand.describe("A factor, an exponent or a count of bits; or a level, out of 65535 or as a percentage."),
  },
  option: "-operator <channel> <operator> <operand>",
  apply(original, { channel, operator: name, operand: value }, context) {
    const { image, channels, inverted } = selectChannels(original, channel);
    const onChannels = (curve: Curve): Image => {
      const oriented: Curve = inverted ? (sample) => 1 - curve(1 - sample) : curve;
      return adjust(image, {
        curves: Array.from({ length: image.channels }, (_, index) => (channels.includes(index) ? oriented : undefined)),
      });
    };
    if (isIn(ARITHMETIC, name)) return onChannels(ARITHMETIC[name](value));
    if (!isIn(THRESHOLDS, name)) {
      return context.operate("addNoise", original, {
        type: name.slice(NOISE_PREFIX.length),
        channel,
        strength: value / FULL,
      });
    }
    if (channels.length === RGB_CHANNELS) return byIntensity(image, THRESHOLDS[name], value);
    return onChannels((sample) => outcomeOf(THRESHOLDS[name], sample, value) ?? sample);
  },
});
