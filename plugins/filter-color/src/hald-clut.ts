import { defineOperation, type ImageReference, param, usage } from "@pixelwright/core";
import { adjust, clamp, convertLayout, oncePerStep, readAll } from "@pixelwright/pixels";
import { FULL } from "./arithmetic.js";
import { asRgb, RGB_CHANNELS } from "./layouts.js";

/** A little over half a 16-bit step. A colour this near an entry's is that entry's, rounded, and gets its exact value. */
const ROUNDING_ERROR = 0.51 / FULL;

export const haldClut = defineOperation({
  summary: "Look each colour up in a Hald table, such as an edited copy of identity:8.",
  parameters: { table: param.image().describe("A square image whose side is the cube of its order.") },
  primary: "table",
  option: "-hald-clut <table>",
  apply: async (image, values, context) => adjust(asRgb(image), { pixels: await lookUpFor(values, context) }),
});

const lookUpFor = oncePerStep(async (values: { readonly table: ImageReference }, context) => {
  const [picture] = await context.open(values.table);
  const { width, height } = picture;
  const order = Math.round(Math.cbrt(width));
  if (width !== height || order < 2 || width !== order * order * order) {
    throw usage(`-hald-clut: expected a square table whose side is a cube, such as 512x512, found ${width}x${height}`);
  }
  const table = await readAll(convertLayout(asRgb(picture), { sample: "f32", alpha: false }), context);
  return lookUp(table, order * order);
});

const between = (from: number, to: number, fraction: number): number => from + (to - from) * fraction;

/** Interpolates in a cube with `side` entries along each edge, in which red changes fastest. */
function lookUp(table: ArrayLike<number>, side: number): (samples: Float32Array, channels: number) => void {
  const [redStep, greenStep, blueStep] = [RGB_CHANNELS, RGB_CHANNELS * side, RGB_CHANNELS * side * side];
  const position = (value: number): number => {
    const along = clamp(value, 0, 1) * (side - 1);
    const entry = Math.round(along);
    return Math.abs(along - entry) <= ROUNDING_ERROR * (side - 1) ? entry : along;
  };
  const cell = (along: number): number => Math.min(side - 2, Math.floor(along));
  const onFace = (at: number, red: number, green: number): number =>
    between(
      between(table[at], table[at + redStep], red),
      between(table[at + greenStep], table[at + greenStep + redStep], red),
      green,
    );
  return (samples, channels) => {
    for (let at = 0; at < samples.length; at += channels) {
      const red = position(samples[at]);
      const green = position(samples[at + 1]);
      const blue = position(samples[at + 2]);
      const corner = cell(red) * redStep + cell(green) * greenStep + cell(blue) * blueStep;
      for (let channel = 0; channel < RGB_CHANNELS; channel++) {
        const near = onFace(corner + channel, red - cell(red), green - cell(green));
        const far = onFace(corner + blueStep + channel, red - cell(red), green - cell(green));
        samples[at + channel] = between(near, far, blue - cell(blue));
      }
    }
  };
}
