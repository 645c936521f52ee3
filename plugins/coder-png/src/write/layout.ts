// Chooses the colour type and the depth to write, from the format's name, -type, -depth and the image itself.
import { type Context, type Image, type JsonObject, settings } from "@pixelwright/core";
import {
  conform,
  convertLayout,
  isGray,
  paletteSize,
  Quantizer,
  toPalette,
  toRequestedType,
  toShownFrames,
  withExactPalette,
} from "@pixelwright/pixels";
import { BYTE_BITS, COLOR_TYPE, type Header, nearestBits, WORD_BITS } from "../header.js";
import { OWN_ATTRIBUTES } from "../vocabulary.js";

const PALETTE_ENTRIES = 256;

/** The settings that a format's name stands for. */
const IMPLIED_SETTINGS: Readonly<Record<string, JsonObject | undefined>> = {
  PNG8: { type: undefined, depth: BYTE_BITS },
  PNG24: { type: "TrueColor", depth: BYTE_BITS },
  PNG32: { type: "TrueColorMatte", depth: BYTE_BITS },
  PNG48: { type: "TrueColor", depth: WORD_BITS },
  PNG64: { type: "TrueColorMatte", depth: WORD_BITS },
};
const OPAQUE_FORMATS = ["PNG24", "PNG48"];

/** The image in a layout that PNG stores, and the header that describes it. */
export async function prepareStill(
  original: Image,
  format: string,
  given: Context,
): Promise<{ image: Image; header: Header }> {
  const context = given.with((format === "PNG00" ? inherited(original) : IMPLIED_SETTINGS[format]) ?? {});
  const opaque = OPAQUE_FORMATS.includes(format);
  let image = opaque
    ? await conform(original, { models: ["rgb"], samples: ["u8", "u16"], alpha: false }, context)
    : original;
  if (format === "PNG8") image = await toPalette(image, { colors: PALETTE_ENTRIES, alpha: "binary" }, context);
  image = await storable(image, context);
  if (context.setting(settings.type) === "Optimize") image = await smallest(image);
  const header = headerFor(image, context);
  return { image, header: format === "PNG8" ? { ...header, bits: BYTE_BITS } : header };
}

/** The frames as they are shown, in one layout that PNG stores, with one palette if -type asks for it. */
export async function prepareFrames(originals: readonly Image[], context: Context): Promise<Image[]> {
  const shown = await toShownFrames(originals, context);
  const type = context.setting(settings.type);
  if (!type?.startsWith("Palette")) return Promise.all(shown.map((frame) => storable(frame, context)));
  const accepted = { models: ["rgb"], samples: ["u8"], alpha: true } as const;
  const frames = await Promise.all(shown.map((frame) => conform(frame, accepted, context)));
  return (await context.use(Quantizer)).quantize(frames, { colors: PALETTE_ENTRIES }, context);
}

export function headerFor(image: Image, context: Context): Header {
  const { width, height, palette } = image;
  const colorType = colorTypeOf(image);
  const bits = palette ? Math.log2(paletteSize(palette)) : (context.setting(settings.depth) ?? image.depth);
  const interlaced = (context.setting(settings.interlace) ?? "None") !== "None";
  return { width, height, colorType, bits: nearestBits(colorType, bits), interlaced };
}

async function storable(image: Image, context: Context): Promise<Image> {
  const typed = await toRequestedType(image, context);
  // As in GraphicsMagick, Grayscale names PNG's own colour type, which has no alpha.
  const named = context.setting(settings.type) === "Grayscale" ? convertLayout(typed, { alpha: false }) : typed;
  return conform(named, { models: ["palette", "gray", "rgb"], samples: ["u8", "u16"], alpha: true }, context);
}

/** Grey or a palette, where either loses nothing. */
async function smallest(image: Image): Promise<Image> {
  if (image.layout.model !== "rgb") return image;
  if (!image.metadata.profiles.has("icc") && (await isGray(image))) return convertLayout(image, { model: "gray" });
  return (image.layout.sample === "u8" && (await withExactPalette(image, PALETTE_ENTRIES))) || image;
}

/** The settings that describe the PNG file that the image came from, if it did. Transparency is always kept. */
function inherited({ layout, metadata: { attributes } }: Image): JsonObject | undefined {
  const colorType = Number(attributes.get(OWN_ATTRIBUTES.colorType));
  const depth = Number(attributes.get(OWN_ATTRIBUTES.bits));
  const matte = layout.alpha ? "Matte" : "";
  const type = {
    [COLOR_TYPE.gray]: `Grayscale${matte}`,
    [COLOR_TYPE.rgb]: `TrueColor${matte}`,
    [COLOR_TYPE.palette]: `Palette${matte}`,
    [COLOR_TYPE.grayAlpha]: "GrayscaleMatte",
    [COLOR_TYPE.rgbAlpha]: "TrueColorMatte",
  }[colorType];
  return type && depth > 0 ? { type, depth } : undefined;
}

function colorTypeOf({ layout: { model, alpha } }: Image): number {
  if (model === "palette") return COLOR_TYPE.palette;
  if (model === "gray") return alpha ? COLOR_TYPE.grayAlpha : COLOR_TYPE.gray;
  return alpha ? COLOR_TYPE.rgbAlpha : COLOR_TYPE.rgb;
}
