import {
  type ColorModel,
  type Context,
  type Image,
  SAMPLE_BITS,
  type SampleType,
  sampleTypeOf,
  settings,
} from "@pixelwright/core";
import { ColorSpaces } from "../capabilities.js";
import { flatten } from "../color/color.js";
import { convertLayout, directLayout, withoutPalette } from "../color/convert.js";
import { BYTE_PALETTE_ENTRIES, paletteSize } from "../color/palette.js";

/** What a format can store. */
export interface AcceptedLayouts {
  /** At least one besides `palette`. A palette is kept only when it has 8-bit colours and at most 256 of them. */
  readonly models: readonly ColorModel[];
  /** From narrow to wide. */
  readonly samples: readonly SampleType[];
  /** Where false, a transparent image is laid over the `background` setting. */
  readonly alpha: boolean;
}

const MODELS_BY_PREFERENCE = ["rgb", "cmyk", "gray"] as const;

/** The image in the nearest layout that a format can store. Writers start with this. */
export async function conform(original: Image, accepted: AcceptedLayouts, context: Context): Promise<Image> {
  let image = await inRgbSpace(original, context);
  if (!accepted.alpha) image = flatten(image, context.setting(settings.background));
  if (accepted.models.includes("palette") && hasBytePalette(image)) return image;
  const direct = directLayout(image);
  const model = [direct.model, ...MODELS_BY_PREFERENCE].find((candidate) => accepted.models.includes(candidate));
  const depth = context.setting(settings.depth) ?? image.depth;
  const sample = accepted.samples.find((candidate) => SAMPLE_BITS[candidate] >= depth) ?? accepted.samples.at(-1);
  return convertLayout(model === "rgb" ? withoutPalette(image, context) : image, { model, sample });
}

/** The image with real red, green and blue, if its channels hold another colour space. */
export async function inRgbSpace(image: Image, context: Context): Promise<Image> {
  if (image.metadata.colorspace === undefined) return image;
  return (await context.use(ColorSpaces)).toRgb(image, context);
}

function hasBytePalette({ palette, layout }: Image): boolean {
  if (!palette || layout.sample !== "u8") return false;
  return sampleTypeOf(palette) === "u8" && paletteSize(palette) <= BYTE_PALETTE_ENTRIES;
}
