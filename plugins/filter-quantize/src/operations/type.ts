import { defineOperation, type Image, param, SAMPLE_MAX, settings } from "@pixelwright/core";
import { convertLayout, isBilevel, isGray, setDepth, setType, withoutPalette } from "@pixelwright/pixels";
import { withOwnColors } from "../engine/exact.js";

const PALETTE_COLORS = 256;

type TypeName = NonNullable<ReturnType<typeof settings.type.value.parse>>;

export const type = defineOperation({
  summary: "Convert the image to a kind of pixels, or with Optimize to the smallest kind that holds it.",
  parameters: { type: param.choice(settings.type.value.info.choices as TypeName[]).describe("The kind of pixels.") },
  primary: "type",
  option: "-type <type>",
  apply: (image, values, context) =>
    values.type === "Optimize" ? optimized(image) : setType(image, values.type, context),
});

async function optimized(original: Image): Promise<Image> {
  if (original.layout.model === "cmyk" || original.metadata.colorspace !== undefined) return original;
  const image = convertLayout(original, { alpha: await usesAlpha(withoutPalette(original)) });
  if (await isGray(image)) {
    const gray = convertLayout(image, { model: "gray" });
    return (await isBilevel(gray)) ? setDepth(gray, 1) : gray;
  }
  if (image.layout.sample !== "u8") return image;
  return (await withOwnColors([image], PALETTE_COLORS, false))?.[0] ?? image;
}

async function usesAlpha({ layout, channels, bands }: Image): Promise<boolean> {
  if (!layout.alpha) return false;
  const opaque = SAMPLE_MAX[layout.sample];
  for await (const band of bands()) {
    for (let at = channels - 1; at < band.length; at += channels) if (band[at] < opaque) return true;
  }
  return false;
}
