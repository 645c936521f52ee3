import { type Color, type Image, SAMPLE_MAX } from "@pixelwright/core";
import { adjust, colorToPixel, convertSamples } from "@pixelwright/pixels";
import { RGB_CHANNELS } from "./layouts.js";

/** Calls `replace` on each pixel of an RGB image whose colour, alpha aside, is within `fuzz` of `color`. */
export function replaceColor(
  image: Image,
  color: Color,
  fuzz: number,
  replace: (samples: Float32Array, at: number) => void,
): Image {
  // The colour is taken at the image's own precision, or one such as rgb(50%,50%,50%) could never match.
  const wanted = new Float32Array(RGB_CHANNELS);
  convertSamples(colorToPixel(color, { ...image.layout, alpha: false }), wanted);
  const reach = Math.max(fuzz, 1 / (2 * SAMPLE_MAX.u16)) ** 2;
  return adjust(image, {
    pixels(samples, channels) {
      for (let at = 0; at < samples.length; at += channels) {
        const red = samples[at] - wanted[0];
        const green = samples[at + 1] - wanted[1];
        const blue = samples[at + 2] - wanted[2];
        if (red * red + green * green + blue * blue <= reach) replace(samples, at);
      }
    },
  });
}
