// The spaces with a hue, which runs from 0 to 1 around the circle and starts at red.
import type { Space } from "./space.js";

const SEXTANTS = 6;
/** Where each primary lies on the circle, in sextants. */
const PRIMARY = { red: 0, green: 2, blue: 4 };

function hueOf(red: number, green: number, blue: number, most: number, chroma: number): number {
  if (chroma === 0) return 0;
  let sextants = PRIMARY.blue + (red - green) / chroma;
  if (most === red) sextants = PRIMARY.red + (green - blue) / chroma;
  else if (most === green) sextants = PRIMARY.green + (blue - red) / chroma;
  return (sextants < 0 ? sextants + SEXTANTS : sextants) / SEXTANTS;
}

/** A primary is whole within one sextant of its own hue, and gone beyond two. */
function share(sextants: number, primary: number): number {
  const apart = Math.abs(sextants - primary);
  return Math.max(0, Math.min(1, 2 - Math.min(apart, SEXTANTS - apart)));
}

function paint(samples: Float32Array, at: number, least: number, chroma: number): void {
  const sextants = (samples[at] - Math.floor(samples[at])) * SEXTANTS;
  samples[at] = least + chroma * share(sextants, PRIMARY.red);
  samples[at + 1] = least + chroma * share(sextants, PRIMARY.green);
  samples[at + 2] = least + chroma * share(sextants, PRIMARY.blue);
}

/** The most chroma that a colour of this lightness can have. */
const fullChroma = (lightness: number): number => 1 - Math.abs(2 * lightness - 1);

export const HSL: Space = {
  fromRgb(samples, at) {
    const red = samples[at];
    const green = samples[at + 1];
    const blue = samples[at + 2];
    const most = Math.max(red, green, blue);
    const chroma = most - Math.min(red, green, blue);
    const lightness = most - chroma / 2;
    samples[at] = hueOf(red, green, blue, most, chroma);
    samples[at + 1] = chroma === 0 ? 0 : chroma / Math.max(chroma, fullChroma(lightness));
    samples[at + 2] = lightness;
  },
  toRgb(samples, at) {
    const lightness = samples[at + 2];
    const chroma = samples[at + 1] * fullChroma(lightness);
    paint(samples, at, lightness - chroma / 2, chroma);
  },
};

export const HWB: Space = {
  fromRgb(samples, at) {
    const red = samples[at];
    const green = samples[at + 1];
    const blue = samples[at + 2];
    const most = Math.max(red, green, blue);
    const least = Math.min(red, green, blue);
    samples[at] = hueOf(red, green, blue, most, most - least);
    samples[at + 1] = least;
    samples[at + 2] = 1 - most;
  },
  toRgb(samples, at) {
    paint(samples, at, samples[at + 1], 1 - samples[at + 2] - samples[at + 1]);
  },
};
