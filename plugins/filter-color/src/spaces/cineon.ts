// Kodak's printing density, as a 10-bit code over its whole range.
import type { Metadata } from "@pixelwright/core";
import { clamp } from "@pixelwright/pixels";
import type { Space, Transform } from "./space.js";

const LARGEST_CODE = 1023;
const DENSITY_PER_CODE = 0.002;
const DEFAULTS = { "reference-white": 685, "reference-black": 95, "display-gamma": 1.7, "film-gamma": 0.6 };

const eachChannel =
  (curve: (value: number) => number): Transform =>
  (samples, at) => {
    for (let sample = at; sample <= at + 2; sample++) samples[sample] = curve(samples[sample]);
  };

/** Attributes with the names of `DEFAULTS` change the curve. */
export function cineonLog({ attributes }: Metadata): Space {
  const valueOfAttribute = (name: keyof typeof DEFAULTS): number => Number(attributes.get(name)) || DEFAULTS[name];
  const white = valueOfAttribute("reference-white");
  const display = valueOfAttribute("display-gamma") / DEFAULTS["display-gamma"];
  const decadesPerCode = (display * DENSITY_PER_CODE) / valueOfAttribute("film-gamma");
  const exposure = (code: number): number => 10 ** ((code - white) * decadesPerCode);
  const black = exposure(valueOfAttribute("reference-black"));
  const codeOf = (value: number): number =>
    white + Math.log10(Math.max(0, value) * (1 - black) + black) / decadesPerCode;
  return {
    fromRgb: eachChannel((value) => codeOf(value) / LARGEST_CODE),
    toRgb: eachChannel((value) => clamp((exposure(value * LARGEST_CODE) - black) / (1 - black), 0, 1)),
  };
}
