import { defineOperation, param } from "@pixelwright/core";

/** The primaries and the white point of sRGB (IEC 61966-2-1), which stand for those that nobody has given. */
const SRGB = {
  red: { x: 0.64, y: 0.33 },
  green: { x: 0.3, y: 0.6 },
  blue: { x: 0.15, y: 0.06 },
  white: { x: 0.3127, y: 0.329 },
};

const point = param.pair({ min: -1, max: 2 }).optional().describe("Its x and y in the CIE 1931 diagram.");

export const chromaticity = defineOperation({
  summary: "Record the primaries and the white point.",
  parameters: { red: point, green: point, blue: point, white: point },
  option: [
    { syntax: "-red-primary <red>", summary: "Record the red primary, as x,y." },
    { syntax: "-green-primary <green>", summary: "Record the green primary, as x,y." },
    { syntax: "-blue-primary <blue>", summary: "Record the blue primary, as x,y." },
    { syntax: "-white-point <white>", summary: "Record the white point, as x,y." },
  ],
  apply(image, given) {
    const known = image.metadata.chromaticity ?? SRGB;
    const { red = known.red, green = known.green, blue = known.blue, white = known.white } = given;
    return image.withMetadata({ chromaticity: { red, green, blue, white } });
  },
});

export const recordGamma = defineOperation({
  summary: "Record the gamma that the samples already have, and leave them as they are.",
  parameters: { gamma: param.number({ min: 0 }).describe("Such as 0.45455; with 0 the image has none.") },
  primary: "gamma",
  option: "+gamma <gamma>",
  apply: (image, { gamma }) => image.withMetadata({ gamma: gamma || undefined }),
});

export const intent = defineOperation({
  summary: "Set the rendering intent, which later conversions between ICC profiles follow.",
  parameters: {
    intent: param
      .choice(["Absolute", "Perceptual", "Relative", "Saturation"])
      .optional()
      .describe("Left out, the image has none."),
  },
  primary: "intent",
  option: ["-intent <intent>", { syntax: "+intent", summary: "Remove the rendering intent." }],
  apply: (image, values) => image.withMetadata({ intent: values.intent }),
});
