import { type ColorModel, hasSignature, type Metadata } from "@pixelwright/core";

const SPACE_OFFSET = 16;
const SPACES: Readonly<Record<ColorModel, string>> = { gray: "GRAY", rgb: "RGB ", palette: "RGB ", cmyk: "CMYK" };

/** The ICC profile, unless it describes samples of another colour model, as it does after a conversion. */
export function iccProfileFor(model: ColorModel, { profiles }: Partial<Metadata>): Uint8Array | undefined {
  const profile = profiles?.get("icc");
  return profile && hasSignature(profile, SPACES[model], SPACE_OFFSET) ? profile : undefined;
}
