// Palette and bilevel images for writers. Colour reduction is asked for only when the image has too many colours.
import {
  type Context,
  type Image,
  type Palette,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Samples,
  settings,
  unsupported,
} from "@pixelwright/core";
import { type QuantizeOptions, Quantizer } from "../capabilities.js";
import { conform, inRgbSpace } from "../coding/conform.js";
import { mapBands } from "../rows.js";
import { flatten } from "./color.js";
import { convertLayout, convertSamples, PALETTE_ENTRY_LENGTH } from "./convert.js";
import { withExactPalette } from "./exact-palette.js";
import { BYTE_PALETTE_ENTRIES, paletteSize } from "./palette.js";

export interface PaletteOptions extends Omit<QuantizeOptions, "alpha"> {
  /** With `none`, the default, a transparent image is laid over the `background` setting. */
  readonly alpha?: "none" | "binary" | "full";
}

export interface PaletteImage extends Image {
  readonly palette: Palette;
}

/** A palette image with 8-bit colours, and with 8-bit indexes where `colors` is at most 256. */
export async function toPalette(original: Image, options: PaletteOptions, context: Context): Promise<PaletteImage> {
  const { colors, alpha = "none" } = options;
  let image = await inRgbSpace(original, context);
  if (alpha === "none") image = flatten(image, context.setting(settings.background));
  const fits = ({ palette }: Image): boolean =>
    palette !== undefined && paletteSize(palette) <= colors && (alpha !== "binary" || hasBinaryAlpha(palette));
  if (fits(image)) return narrowed(image);
  const exact = await withExactPalette(image, colors);
  if (exact && fits(exact)) return narrowed(exact);
  const quantizer = await context.use(Quantizer);
  const wanted = { ...options, alpha: alpha === "none" ? "full" : alpha } as const;
  const [reduced] = await quantizer.quantize([image], wanted, context);
  return narrowed(reduced);
}

/** An 8-bit grey image of depth 1, with only black and white. */
export async function toBilevel(original: Image, context: Context): Promise<Image> {
  const gray = await conform(original, { models: ["gray"], samples: ["u8"], alpha: false }, context);
  if (await isBilevel(gray)) return gray.rearrange({ bands: gray.bands, depth: 1 });
  return (await context.use(Quantizer)).toBilevel(gray, context);
}

/** Whether every pixel is grey. It reads only as far as the first that is not. */
export async function isGray(image: Image): Promise<boolean> {
  if (image.layout.model === "gray") return true;
  const rgb = convertLayout(image, { model: "rgb" });
  for await (const band of rgb.bands()) {
    for (let at = 0; at < band.length; at += rgb.channels) {
      if (band[at] !== band[at + 1] || band[at] !== band[at + 2]) return false;
    }
  }
  return true;
}

/** Whether every sample is at one end of its range, and every pixel grey. */
export async function isBilevel(image: Image): Promise<boolean> {
  if (image.layout.model === "gray" && image.depth === 1) return true;
  const direct = convertLayout(image, {});
  const max = SAMPLE_MAX[direct.layout.sample];
  for await (const band of direct.bands()) {
    for (let at = 0; at < band.length; at++) if (band[at] !== 0 && band[at] !== max) return false;
  }
  return isGray(image);
}

/**
 * The image as the `type` setting asks. A writer whose format offers a choice calls this before `conform`.
 * As in GraphicsMagick, the Matte types add alpha, and only Bilevel takes it away.
 */
export async function toRequestedType(original: Image, context: Context): Promise<Image> {
  const type = context.setting(settings.type);
  if (type === undefined || type === "Optimize") return original;
  if (type === "Bilevel") return toBilevel(original, context);
  const alpha = type.endsWith("Matte") || original.layout.alpha;
  if (type.startsWith("Palette")) {
    return toPalette(original, { colors: BYTE_PALETTE_ENTRIES, alpha: alpha ? "full" : "none" }, context);
  }
  const image = await inRgbSpace(original, context);
  if (type.startsWith("Grayscale")) return convertLayout(image, { model: "gray", alpha });
  return convertLayout(image, { model: type.startsWith("TrueColor") ? "rgb" : "cmyk", alpha });
}

function hasBinaryAlpha(palette: Palette): boolean {
  const opaque = SAMPLE_MAX[palette instanceof Uint8Array ? "u8" : "u16"];
  const alphas = palette.filter((_, at) => (at + 1) % PALETTE_ENTRY_LENGTH === 0);
  const notOpaque = alphas.filter((alpha) => alpha !== opaque);
  return notOpaque.length === 0 || (notOpaque.length === 1 && notOpaque[0] === 0);
}

/** A palette image with colours of 8 bits, and the narrowest indexes. */
function narrowed(image: Image): PaletteImage {
  if (!image.palette) throw unsupported("the quantizer gave an image with no palette");
  const palette = new Uint8Array(image.palette.length);
  convertSamples(image.palette, palette);
  const sample = paletteSize(palette) <= BYTE_PALETTE_ENTRIES ? "u8" : "u16";
  const layout = { ...image.layout, sample } as const;
  const copy = (source: Samples, target: Samples): void => target.set(source);
  const bands = sample === image.layout.sample ? image.bands : mapBands(image, { ...image, layout }, copy);
  return image.rearrange({ layout, palette, bands, depth: Math.min(image.depth, SAMPLE_BITS.u8) }) as PaletteImage;
}
