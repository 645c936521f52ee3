// The merged picture's colours are stored already laid over white, for readers that ignore its transparency.
import { type Image, type Layout, SAMPLE_MAX } from "@pixelwright/core";
import { clamp, mapBands } from "@pixelwright/pixels";

const ROUNDING = 0.5;
const ROUNDING_SLACK = 0.01;

const whiteOf = ({ model, sample }: Layout): number => (model === "cmyk" ? 0 : SAMPLE_MAX[sample]);

export const withWhiteMatte = (image: Image): Image => scaleFromWhite(image, (alpha) => alpha);
export const withoutWhiteMatte = (image: Image): Image => scaleFromWhite(image, (alpha) => (alpha > 0 ? 1 / alpha : 1));

/** Tolerated: ImageMagick stores straight colours. They give themselves away by being darker than a matte allows. */
export function withoutAnyMatte(image: Image): Image {
  if (!image.layout.alpha) return image;
  let isMatted: Promise<boolean> | undefined;
  return image.rearrange({
    async *bands() {
      isMatted ??= couldBeMatted(image);
      yield* ((await isMatted) ? withoutWhiteMatte(image) : image).bands();
    },
  });
}

async function couldBeMatted({ layout, channels, bands }: Image): Promise<boolean> {
  const white = whiteOf(layout);
  const slack = SAMPLE_MAX[layout.sample] * ROUNDING_SLACK;
  for await (const band of bands()) {
    for (let alphaAt = channels - 1; alphaAt < band.length; alphaAt += channels) {
      for (let at = alphaAt - channels + 1; at < alphaAt; at++) {
        if (Math.abs(white - band[at]) > band[alphaAt] + slack) return false;
      }
    }
  }
  return true;
}

function scaleFromWhite(image: Image, gainOf: (alpha: number) => number): Image {
  const { layout, channels } = image;
  if (!layout.alpha) return image;
  const max = SAMPLE_MAX[layout.sample];
  const white = whiteOf(layout);
  const isFloat = layout.sample === "f32";
  const bands = mapBands(image, image, (source, target) => {
    for (let alphaAt = channels - 1; alphaAt < source.length; alphaAt += channels) {
      const gain = gainOf(source[alphaAt] / max);
      for (let at = alphaAt - channels + 1; at < alphaAt; at++) {
        const value = white + (source[at] - white) * gain;
        target[at] = isFloat ? value : clamp(value + ROUNDING, 0, max);
      }
      target[alphaAt] = source[alphaAt];
    }
  });
  return image.rearrange({ bands });
}
