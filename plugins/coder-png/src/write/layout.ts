// Chooses the colour type and the depth to write, from the format's name, -type, -depth and the image itself.
import { type Context, type Image, settings } from "@pixelwright/core";
import { conform, convertLayout, PALETTE_ENTRY_LENGTH, Quantizer } from "@pixelwright/pixels";
import { BYTE_BITS, COLOR_TYPE, type Header, nearestBits, WORD_BITS } from "../header.js";
import { OWN_ATTRIBUTES } from "../vocabulary.js";
import { alphasOf, isOpaque, PALETTE_ENTRIES, withExactPalette } from "./few-colors.js";

/** What is left out follows the image. */
interface Wanted {
  readonly model?: "gray" | "rgb" | "palette";
  readonly alpha?: boolean;
  readonly bits?: number;
}

const BY_FORMAT: Readonly<Record<string, Wanted | undefined>> = {
  PNG8: { model: "palette", bits: BYTE_BITS },
  PNG24: { model: "rgb", alpha: false, bits: BYTE_BITS },
  PNG32: { model: "rgb", alpha: true, bits: BYTE_BITS },
  PNG48: { model: "rgb", alpha: false, bits: WORD_BITS },
  PNG64: { model: "rgb", alpha: true, bits: WORD_BITS },
};

const BY_TYPE: Readonly<Record<string, Wanted | undefined>> = {
  Bilevel: { model: "gray", alpha: false, bits: 1 },
  Grayscale: { model: "gray" },
  GrayscaleMatte: { model: "gray", alpha: true },
  Palette: { model: "palette" },
  PaletteMatte: { model: "palette" },
  TrueColor: { model: "rgb" },
  TrueColorMatte: { model: "rgb", alpha: true },
  ColorSeparationMatte: { model: "rgb", alpha: true },
};

const BY_COLOR_TYPE: Readonly<Record<string, Wanted | undefined>> = {
  [COLOR_TYPE.gray]: { model: "gray" },
  [COLOR_TYPE.rgb]: { model: "rgb" },
  [COLOR_TYPE.palette]: { model: "palette" },
  [COLOR_TYPE.grayAlpha]: { model: "gray", alpha: true },
  [COLOR_TYPE.rgbAlpha]: { model: "rgb", alpha: true },
};

/** The image in the layout to be written, and the header that describes it. */
export async function prepare(
  original: Image,
  format: string,
  context: Context,
): Promise<{ image: Image; header: Header }> {
  const wanted = wantedFor(original, format, context);
  const depth = wanted.bits ?? context.setting(settings.depth);
  let image = await conform(
    original,
    {
      models: wanted.model === "gray" || wanted.model === "rgb" ? [wanted.model] : ["palette", "gray", "rgb"],
      samples: ["u8", "u16"],
      alpha: wanted.alpha !== false,
    },
    context.with({ depth }),
  );
  if (wanted.alpha) image = convertLayout(image, { alpha: true });
  if (wanted.model === "palette") {
    image = await indexed(image, format === "PNG8" ? "binary" : "full", context);
  } else if (wanted.model === "gray" && wanted.bits === 1 && image.depth > 1 && !image.layout.alpha) {
    image = await (await context.use(Quantizer)).toBilevel(image, context);
  } else if (!wanted.model && context.setting(settings.type) === "Optimize" && isByteRgb(image)) {
    image = (await withExactPalette(image, context)) ?? image;
  }
  const colorType = colorTypeOf(image);
  const bits = image.palette ? Math.max(wanted.bits ?? 1, indexBits(image.palette.length)) : (depth ?? image.depth);
  const interlaced = (context.setting(settings.interlace) ?? "None") !== "None";
  const { width, height } = image;
  return { image, header: { width, height, colorType, bits: nearestBits(colorType, bits), interlaced } };
}

function wantedFor({ metadata: { attributes } }: Image, format: string, context: Context): Wanted {
  const inherited = format === "PNG00" && BY_COLOR_TYPE[attributes.get(OWN_ATTRIBUTES.colorType) ?? ""];
  if (inherited) return { ...inherited, bits: Number(attributes.get(OWN_ATTRIBUTES.bits)) || undefined };
  return BY_FORMAT[format] ?? BY_TYPE[context.setting(settings.type) ?? ""] ?? {};
}

async function indexed(image: Image, alpha: "binary" | "full", context: Context): Promise<Image> {
  const exact = image.palette ? image : await withExactPalette(image, context);
  const allowed = (value: number): boolean => alpha === "full" || value === 0 || isOpaque(value);
  if (exact && alphasOf(exact.palette as Uint8Array).every(allowed)) return exact;
  const quantizer = await context.use(Quantizer);
  const narrow = convertLayout(image, { sample: "u8" });
  const [reduced] = await quantizer.quantize([narrow], { colors: PALETTE_ENTRIES, alpha }, context);
  return reduced;
}

const isByteRgb = ({ layout }: Image): boolean => layout.model === "rgb" && layout.sample === "u8";
const indexBits = (paletteLength: number): number => Math.log2(paletteLength / PALETTE_ENTRY_LENGTH);

function colorTypeOf({ layout: { model, alpha } }: Image): number {
  if (model === "palette") return COLOR_TYPE.palette;
  if (model === "gray") return alpha ? COLOR_TYPE.grayAlpha : COLOR_TYPE.gray;
  return alpha ? COLOR_TYPE.rgbAlpha : COLOR_TYPE.rgb;
}
