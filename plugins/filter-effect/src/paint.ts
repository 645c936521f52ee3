import { defineOperation } from "@pixelwright/core";
import { defineBandKernel, filterBands, type RowWindow, withoutPalette } from "@pixelwright/pixels";
import { radiusOption, smallSquareRadius, squareReach } from "./parameters.js";
import { BYTE_LEVELS, intensities } from "./samples.js";

/** Keeps an intensity that is a whole level from falling just short of it. */
const FLOAT_ERROR = 1e-4;
/** The commonest level turns on the last bit, so these are GraphicsMagick's own roundings of the usual weights. */
const WEIGHTS = { red: 306 / 1024, green: 601 / 1024, blue: 117 / 1024 };

const weigh = (red: number, green: number, blue: number): number =>
  WEIGHTS.red * red + WEIGHTS.green * green + WEIGHTS.blue * blue;

/** The pixel of a square at which, in reading order, its commonest level first reaches its full count. */
function commonest(
  levels: Uint8ClampedArray,
  corner: number,
  side: number,
  stride: number,
  counts: Int32Array,
): number {
  let chosen = corner;
  let most = 0;
  counts.fill(0);
  for (let start = corner; start < corner + side * stride; start += stride) {
    for (let pixel = start; pixel < start + side; pixel++) {
      const count = ++counts[levels[pixel]];
      if (count <= most) continue;
      most = count;
      chosen = pixel;
    }
  }
  return chosen;
}

export const paintKernel = defineBandKernel<RowWindow, undefined>(
  "effect-paint",
  async ({ source, target, rows }, context) => {
    const { samples, width, channels, margin } = source;
    const stride = source.stride / channels;
    const levels = new Uint8ClampedArray(
      intensities(source, weigh).map((level) => Math.floor(level * BYTE_LEVELS + FLOAT_ERROR)),
    );
    const counts = new Int32Array(BYTE_LEVELS + 1);
    for (let row = 0, out = 0; row < rows; row++) {
      for (let x = 0; x < width; x++) {
        const start = commonest(levels, row * stride + x, 2 * margin.x + 1, stride, counts) * channels;
        for (let channel = 0; channel < channels; channel++) target[out++] = samples[start + channel];
      }
      await context.pause();
    }
  },
);

export const paint = defineOperation({
  summary: "Imitate oil paint: each pixel takes a colour of the commonest intensity around it.",
  parameters: { radius: smallSquareRadius },
  primary: "radius",
  option: radiusOption("-paint"),
  apply(original, { radius }, context) {
    const image = withoutPalette(original);
    const job = { kernel: paintKernel, values: undefined, margin: squareReach(radius) };
    return image.rearrange({ bands: filterBands(image, job, context) });
  },
});
