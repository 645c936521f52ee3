import {
  type Context,
  defineSetting,
  type Image,
  type ImageReference,
  param,
  type Size,
  usage,
} from "@pixelwright/core";
import { confine, levelsOf, type Weights } from "./confine.js";

/** Less than half a step of a 16-bit sample, which allows for the rounding of intensity. */
const NEARLY_NONE = 2 ** -17;

export const mask = defineSetting({
  name: "mask",
  summary: "Protect the pixels where this image is white or, if it has alpha, transparent.",
  value: param.image().optional(),
  option: [
    { syntax: "-mask <value>", lasting: true },
    { syntax: "+mask", lasting: true },
  ],
  wrap: (image, reference, apply, context) =>
    confine(
      image,
      apply,
      () => stencilOf(reference, image, (weight) => (weight > NEARLY_NONE ? 1 : 0), context),
      context,
    ),
});

export const compositeMask = defineSetting({
  name: "composite-mask",
  summary: "Protect each pixel as far as this image is light or, if it has alpha, transparent.",
  value: param.image().optional(),
  option: [],
  wrap: (image, reference, apply, context) =>
    confine(image, apply, () => stencilOf(reference, image, (weight) => weight, context), context),
});

const sameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height;

async function stencilOf(
  reference: ImageReference,
  image: Image,
  shape: (weight: number) => number,
  context: Context,
): Promise<(() => Weights) | undefined> {
  // A chain that makes the mask must not itself be masked, or it would never end.
  const wrapping = context.registry.settings.filter(({ wraps }) => wraps).map(({ name }) => [name, undefined]);
  const [stencil] = await context.with(Object.fromEntries(wrapping)).open(reference);
  if (!fits(stencil, image, context)) return undefined;
  return () => {
    const levelsIn = levelsOf(stencil, context);
    return async (y) => {
      const levels = await levelsIn(y);
      for (let x = 0; x < levels.length; x++) levels[x] = shape(stencil.layout.alpha ? levels[x] : 1 - levels[x]);
      return levels;
    };
  };
}

/** As in GraphicsMagick, a mask lapses once the image that it was made for has another size. */
function fits(stencil: Image, image: Image, context: Context): boolean {
  if (sameSize(stencil, image)) return true;
  const { origin } = image.metadata;
  if (!origin || !sameSize(stencil, origin)) {
    const found = `${stencil.width}x${stencil.height}`;
    throw usage(`-mask: expected a mask of the image's size, ${image.width}x${image.height}, found ${found}`);
  }
  context.warn("the mask no longer applies, since the image has changed size; +mask removes it");
  return false;
}
