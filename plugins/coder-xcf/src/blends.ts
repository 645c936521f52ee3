// How each layer mode mixes the colour below with the layer's own. Values run from 0 to 1.
export type Rgb = readonly [number, number, number];
export type Blend = (below: Rgb, above: Rgb) => Rgb;

const HALF = 0.5;

const each =
  (mix: (below: number, above: number) => number): Blend =>
  (below, above) => [mix(below[0], above[0]), mix(below[1], above[1]), mix(below[2], above[2])];

const screenOf = (a: number, b: number): number => 1 - (1 - a) * (1 - b);
const quotient = (a: number, b: number): number => (a === 0 ? 0 : Math.min(1, a / b));
const hardLightOf = (a: number, b: number): number => (b <= HALF ? 2 * a * b : screenOf(a, 2 * b - 1));
const largest = (color: Rgb): number => Math.max(...color);
const smallest = (color: Rgb): number => Math.min(...color);
const chromaOf = (color: Rgb): number => largest(color) - smallest(color);
const saturationOf = (color: Rgb): number => quotient(chromaOf(color), largest(color));
const lightnessOf = (color: Rgb): number => (largest(color) + smallest(color)) / 2;

/** The colour with the hue of `model` whose channels run from `low` to `high`. Grey counts as red. */
function withRange(model: Rgb, low: number, high: number): Rgb {
  if (chromaOf(model) === 0) return [high, low, low];
  const place = (channel: number): number => low + ((channel - smallest(model)) * (high - low)) / chromaOf(model);
  return [place(model[0]), place(model[1]), place(model[2])];
}

const fromHsv = (hue: Rgb, saturation: number, value: number): Rgb => withRange(hue, value * (1 - saturation), value);

function hslColor(below: Rgb, above: Rgb): Rgb {
  const roomAt = (lightness: number): number => Math.min(lightness, 1 - lightness);
  const lightness = lightnessOf(below);
  const reach = quotient(chromaOf(above) / 2, roomAt(lightnessOf(above))) * roomAt(lightness);
  return withRange(above, lightness - reach, lightness + reach);
}

export const BLENDS = {
  multiply: each((a, b) => a * b),
  screen: each(screenOf),
  overlay: each((a, b) => hardLightOf(b, a)),
  difference: each((a, b) => Math.abs(a - b)),
  addition: each((a, b) => a + b),
  subtract: each((a, b) => a - b),
  darken: each(Math.min),
  lighten: each(Math.max),
  hue: (below, above) => (chromaOf(above) === 0 ? below : fromHsv(above, saturationOf(below), largest(below))),
  saturation: (below, above) => fromHsv(below, saturationOf(above), largest(below)),
  color: hslColor,
  value: (below, above) => fromHsv(below, saturationOf(below), largest(above)),
  divide: each(quotient),
  dodge: each((a, b) => quotient(a, 1 - b)),
  burn: each((a, b) => 1 - quotient(1 - a, b)),
  hardLight: each(hardLightOf),
  softLight: each((a, b) => (1 - a) * a * b + a * screenOf(a, b)),
  grainExtract: each((a, b) => a - b + HALF),
  grainMerge: each((a, b) => a + b - HALF),
  vividLight: each((a, b) => (b <= HALF ? 1 - quotient(1 - a, 2 * b) : quotient(a, 2 * (1 - b)))),
  pinLight: each((a, b) => (b > HALF ? Math.max(a, 2 * b - 1) : Math.min(a, 2 * b))),
  linearLight: each((a, b) => a + 2 * b - 1),
  hardMix: each((a, b) => Number(a + b >= 1)),
  exclusion: each((a, b) => a + b - 2 * a * b),
  linearBurn: each((a, b) => a + b - 1),
} satisfies Record<string, Blend>;
