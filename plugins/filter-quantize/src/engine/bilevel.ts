import { type Context, type Image, SAMPLE_MAX, type Samples, settings } from "@pixelwright/core";
import { conform, mapBands } from "@pixelwright/pixels";
import { NearestColor } from "./nearest-color.js";
import { premultiplied } from "./points.js";
import { remap } from "./remap.js";

const WHITE = SAMPLE_MAX.u8;
const BLACK_AND_WHITE = Uint8Array.of(0, 0, 0, WHITE, WHITE, WHITE, WHITE, WHITE);

export async function toBilevel(image: Image, context: Context): Promise<Image> {
  const gray = await conform(image, { models: ["gray"], samples: ["u8"], alpha: false }, context);
  const dither = context.setting(settings.dither);
  const indexes = remap(premultiplied(gray, false), BLACK_AND_WHITE, new NearestColor(BLACK_AND_WHITE), dither);
  const bands = mapBands(indexes, gray, (source: Samples, target: Samples) => {
    for (let at = 0; at < source.length; at++) target[at] = source[at] * WHITE;
  });
  return gray.derive({ bands, depth: 1 });
}
