import type { Context, Image, Palette, Samples } from "@pixelwright/core";
import { indexedShape, leaseKernel, mapRows } from "@pixelwright/pixels";
import { KERNELS } from "../generated/kernels.js";
import type { NearestColor } from "./nearest-color.js";
import { ALPHA, CHANNELS, OPAQUE } from "./points.js";
import { simdMapper } from "./remap-simd.js";

type RowMapper = (source: Samples, target: Samples, y: number) => void;

/** Floyd and Steinberg's shares of a pixel's error, in sixteenths. */
const SHARE = { ahead: 7, belowBehind: 3, below: 5, belowAhead: 1 };
const SHARE_SHIFT = 4;
const HALF_SHARE = 8;

/** A premultiplied image as indexes into `palette`, which `nearest` searches. Dithering moves a sample by at most `reach`. */
export function remap(image: Image, palette: Palette, nearest: NearestColor, reach: number, context: Context): Image {
  const { layout } = indexedShape(image, palette);
  // Each pass gets a mapper of its own, since dithering carries errors from row to row.
  async function* bands(): AsyncGenerator<Samples> {
    const kernel = layout.sample === "u8" ? await leaseKernel(KERNELS, context) : undefined;
    try {
      const plain = reach > 0 ? ditheringMapper : plainMapper;
      const mapper = kernel ? simdMapper(kernel, image, nearest.entries, reach) : plain(image, nearest, reach);
      yield* mapRows(image, { ...image, layout }, mapper)();
    } finally {
      kernel?.release();
    }
  }
  return image.derive({ layout, palette, bands });
}

function plainMapper({ width, channels, layout }: Image, nearest: NearestColor): RowMapper {
  return (source, target) => {
    for (let x = 0, at = 0; x < width; x++, at += channels) {
      target[x] = nearest.find(source[at], source[at + 1], source[at + 2], layout.alpha ? source[at + ALPHA] : OPAQUE);
    }
  };
}

/** Rows run in alternate directions, which breaks up the diagonal grain of error diffusion. Alpha is not dithered. */
function ditheringMapper({ width, channels, layout }: Image, nearest: NearestColor, reach: number): RowMapper {
  const { entries } = nearest;
  // A spare pixel at each end takes the error that falls off the edge.
  let errors = new Int32Array((width + 2) * ALPHA);
  let errorsBelow = new Int32Array(errors.length);
  const spread = (error: number, at: number, ahead: number): void => {
    errors[at + ahead] += error * SHARE.ahead;
    errorsBelow[at - ahead] += error * SHARE.belowBehind;
    errorsBelow[at] += error * SHARE.below;
    errorsBelow[at + ahead] += error * SHARE.belowAhead;
  };
  const corrected = (value: number, at: number, most: number): number => {
    const carried = Math.max(-reach, Math.min(reach, (errors[at] + HALF_SHARE) >> SHARE_SHIFT));
    return Math.max(0, Math.min(most, value + carried));
  };

  return (source, target, y) => {
    const step = y % 2 === 0 ? 1 : -1;
    const ahead = step * ALPHA;
    for (let x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
      const pixel = x * channels;
      const at = (x + 1) * ALPHA;
      const alpha = layout.alpha ? source[pixel + ALPHA] : OPAQUE;
      const red = corrected(source[pixel], at, alpha);
      const green = corrected(source[pixel + 1], at + 1, alpha);
      const blue = corrected(source[pixel + 2], at + 2, alpha);
      // Looking up odd values only leaves an eighth as many colours to search for, and the error makes up for it.
      const index = nearest.find(red | 1, green | 1, blue | 1, alpha);
      target[x] = index;
      spread(red - entries[index * CHANNELS], at, ahead);
      spread(green - entries[index * CHANNELS + 1], at + 1, ahead);
      spread(blue - entries[index * CHANNELS + 2], at + 2, ahead);
    }
    [errors, errorsBelow] = [errorsBelow, errors.fill(0)];
  };
}
