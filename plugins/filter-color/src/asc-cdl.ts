import { defineOperation, type Parameter, param, usage } from "@pixelwright/core";
import { adjust, type Curve } from "@pixelwright/pixels";
import { asRgb, RGB_CHANNELS } from "./layouts.js";
import { REC_709 } from "./spaces/linear.js";

const correction = (channel: string): Parameter<readonly number[], readonly number[] | string | undefined> =>
  param.numbers().default([1, 0, 1]).describe(`The slope, offset and power of ${channel}.`);

export const ascCdl = defineOperation({
  summary: "Grade the image by an ASC colour decision list.",
  parameters: {
    red: correction("red"),
    green: correction("green"),
    blue: correction("blue"),
    saturation: param.number({ min: 0 }).default(1).describe("1 leaves it, and 0 makes the image grey."),
  },
  option: {
    syntax: "-asc-cdl <red>:<green>:<blue>:<saturation>",
    parse([text]) {
      // A plain list of nine or ten numbers has a comma in place of each colon.
      const groups = text.includes(":") ? text.split(":") : (text.match(/[^,]+(,[^,]+){0,2}/g) ?? [text]);
      const [red, green, blue, ...saturation] = groups;
      return { red, green, blue, saturation: saturation.join(":") || undefined };
    },
  },
  apply(image, { red, green, blue, saturation }) {
    const graded = adjust(asRgb(image), { curves: [red, green, blue].map(curveOf) });
    if (saturation === 1) return graded;
    return adjust(graded, {
      pixels(samples, channels) {
        for (let at = 0; at < samples.length; at += channels) {
          const luma = REC_709[0] * samples[at] + REC_709[1] * samples[at + 1] + REC_709[2] * samples[at + 2];
          for (let sample = at; sample < at + RGB_CHANNELS; sample++)
            samples[sample] = luma + saturation * (samples[sample] - luma);
        }
      },
    });
  },
});

function curveOf(numbers: readonly number[]): Curve {
  const [slope, offset = 0, power = 1, ...extra] = numbers;
  if (extra.length > 0 || power < 0) {
    throw usage(`-asc-cdl: expected a slope, an offset and a power of at least 0, found ${numbers.join(",")}`);
  }
  return (value) => Math.max(0, value * slope + offset) ** power;
}
