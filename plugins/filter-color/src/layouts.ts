import { colorChannelCount, type Image, SAMPLE_MAX, sampleTypeOf } from "@pixelwright/core";
import { adjust, type Curve, clamp, convertLayout, directLayout, PALETTE_ENTRY_LENGTH } from "@pixelwright/pixels";
import { toRgb } from "./spaces/convert.js";

export const RGB_CHANNELS = 3;

/** The image with real red, green and blue. */
export const asRgb = (image: Image): Image => convertLayout(toRgb(image), { model: "rgb" });

const staysBilevel = ({ depth }: Image, curves: readonly Curve[]): boolean =>
  depth === 1 && curves.every((curve) => [curve(0), curve(1)].every((level) => level <= 0 || level >= 1));

/** A curve for each channel. A palette or bilevel image stays one, and so its file stays small. */
export function adjustChannels(image: Image, curves: readonly Curve[]): Image {
  if (!image.palette) {
    const adjusted = adjust(image, { curves });
    return staysBilevel(image, curves) ? adjusted.derive({ bands: () => adjusted.bands(), depth: 1 }) : adjusted;
  }
  const max = SAMPLE_MAX[sampleTypeOf(image.palette)];
  const palette = image.palette.map((sample, at) => {
    const curve = curves[at % PALETTE_ENTRY_LENGTH];
    return curve ? Math.round(clamp(curve(sample / max), 0, 1) * max) : sample;
  });
  return image.derive({ palette, bands: () => image.bands() });
}

/** The same curve on each colour channel. */
export function adjustColors(image: Image, curve: Curve): Image {
  return adjustChannels(image, Array(colorChannelCount(directLayout(image))).fill(curve));
}

/** A curve each for red, green and blue. `alike` says that they are the same, which lets a grey image stay grey. */
export function adjustPrimaries(image: Image, curves: readonly Curve[], alike: boolean): Image {
  if (image.layout.model !== "gray") return adjustChannels(image, curves);
  return alike ? adjustColors(image, curves[0]) : adjust(asRgb(image), { curves });
}
