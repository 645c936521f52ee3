// Colours are clustered as 8-bit red, green, blue and alpha, premultiplied, so that what cannot be seen does not count.
import { type Image, SAMPLE_MAX } from "@pixelwright/core";
import { convertLayout, mapBands } from "@pixelwright/pixels";

export const CHANNELS = 4;
export const ALPHA = 3;
export const OPAQUE = SAMPLE_MAX.u8;
const HALF_OPAQUE = 128;

/** Colours with a weight each. */
export interface Points {
  readonly colors: Float32Array;
  readonly weights: Float32Array;
}

export function squaredDistance(a: Float32Array, first: number, b: Float32Array, second: number): number {
  const [from, to] = [first * CHANNELS, second * CHANNELS];
  const red = a[from] - b[to];
  const green = a[from + 1] - b[to + 1];
  const blue = a[from + 2] - b[to + 2];
  const alpha = a[from + ALPHA] - b[to + ALPHA];
  return red * red + green * green + blue * blue + alpha * alpha;
}

/** The image as 8-bit RGB, with premultiplied alpha if it has any. `binary` rounds alpha to all or nothing. */
export function premultiplied(image: Image, binary: boolean): Image {
  const rgb = convertLayout(image, { model: "rgb", sample: "u8" });
  if (!rgb.layout.alpha) return rgb;
  const bands = mapBands(rgb, rgb, (source, target) => {
    for (let at = 0; at < source.length; at += CHANNELS) {
      let alpha = source[at + ALPHA];
      if (binary) alpha = alpha < HALF_OPAQUE ? 0 : OPAQUE;
      for (let channel = 0; channel < ALPHA; channel++) {
        target[at + channel] = (source[at + channel] * alpha + OPAQUE / 2) / OPAQUE;
      }
      target[at + ALPHA] = alpha;
    }
  });
  return rgb.rearrange({ bands });
}

/** Alpha this close to opaque comes from a few edge pixels in a solid colour's cluster. */
const NEARLY_OPAQUE = 251;

/** A palette, with straight alpha, of these centres. */
export function toStraightPalette(centres: Float32Array): Uint8Array {
  const palette = new Uint8Array(centres.length);
  for (let at = 0; at < centres.length; at += CHANNELS) {
    const alpha = centres[at + ALPHA];
    const scale = alpha > 0 ? OPAQUE / alpha : 0;
    for (let channel = 0; channel < ALPHA; channel++) {
      palette[at + channel] = Math.min(OPAQUE, Math.round(centres[at + channel] * scale));
    }
    palette[at + ALPHA] = alpha >= NEARLY_OPAQUE ? OPAQUE : Math.round(alpha);
  }
  return palette;
}
