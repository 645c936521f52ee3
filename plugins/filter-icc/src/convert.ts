import {
  type Context,
  channelCount,
  colorChannelCount,
  decodeLatin1,
  type Image,
  type Layout,
  SAMPLE_BITS,
  unsupported,
  usage,
} from "@pixelwright/core";
import { convertLayout, directLayout, inRgbSpace, mapBands } from "@pixelwright/pixels";
import { createTransform, type Side } from "./lcms.js";

/** The data colour space in a profile's header (ICC.1, section 7.2.6). */
const SPACE_FIELD = { start: 16, end: 20 };
/** Each space's layout here, and its number in lcms2.h. */
const SPACES: Readonly<Record<string, { readonly model: Layout["model"]; readonly type: number } | undefined>> = {
  GRAY: { model: "gray", type: 3 },
  "RGB ": { model: "rgb", type: 4 },
  CMYK: { model: "cmyk", type: 6 },
};
const FORMAT_SHIFT = { type: 16, extra: 7, channels: 3 };
const INTENTS = ["Perceptual", "Relative", "Saturation", "Absolute"];
const BYTE_BITS = 8;

function sideOf(profile: Uint8Array, { sample, alpha }: Omit<Layout, "model">): Side & { readonly layout: Layout } {
  const name = decodeLatin1(profile.subarray(SPACE_FIELD.start, SPACE_FIELD.end));
  const space = SPACES[name];
  if (!space) throw unsupported(`-profile: expected a grey, RGB or CMYK profile, found ${JSON.stringify(name.trim())}`);
  const layout = { model: space.model, sample, alpha };
  const sampleBytes = SAMPLE_BITS[sample] / BYTE_BITS;
  const channels = (Number(alpha) << FORMAT_SHIFT.extra) | (colorChannelCount(layout) << FORMAT_SHIFT.channels);
  const format = (space.type << FORMAT_SHIFT.type) | channels | sampleBytes;
  return { profile, layout, format, pixelBytes: channelCount(layout) * sampleBytes };
}

export async function convert(
  original: Image,
  fromProfile: Uint8Array,
  toProfile: Uint8Array,
  context: Context,
): Promise<Image> {
  const image = await inRgbSpace(original, context);
  const { model, sample, alpha } = directLayout(image);
  const [from, to] = [fromProfile, toProfile].map((profile) =>
    sideOf(profile, { sample: sample === "u8" ? "u8" : "u16", alpha }),
  );
  if ((model === "cmyk") !== (from.layout.model === "cmyk")) {
    throw usage(
      `-profile: the image has ${model} pixels but a ${from.layout.model} profile; remove that with +profile icc`,
    );
  }
  const transform = await createTransform(from, to, INTENTS.indexOf(image.metadata.intent ?? "Perceptual"), context);
  const source = convertLayout(image, from.layout);
  return source.derive({ layout: to.layout, bands: mapBands(source, { ...source, layout: to.layout }, transform) });
}
