import { defineOperation, param } from "@pixelwright/core";
import type { Curve } from "@pixelwright/pixels";
import { adjustPrimaries } from "./layouts.js";

export const gammaCurve =
  (gamma: number): Curve =>
  (value) =>
    gamma === 0 ? 0 : value ** (1 / gamma);

export const gamma = defineOperation({
  summary: "Lighten the middle tones with a gamma above 1, or darken them with one below.",
  parameters: {
    gamma: param.number({ min: 0 }).describe("The gamma of red, and of the others unless one of them is given."),
    green: param.number({ min: 0 }).optional().describe("The gamma of green."),
    blue: param.number({ min: 0 }).optional().describe("The gamma of blue."),
  },
  primary: "gamma",
  option: "-gamma <gamma>,<green>,<blue>",
  apply(image, { gamma: red, green, blue }) {
    const rest = green === undefined && blue === undefined ? red : 1;
    const gammas = [red, green ?? rest, blue ?? rest];
    const alike = gammas.every((value) => value === red);
    const adjusted = adjustPrimaries(image, gammas.map(gammaCurve), alike);
    const recorded = image.metadata.gamma;
    return recorded && alike ? adjusted.withMetadata({ gamma: recorded * red }) : adjusted;
  },
});
