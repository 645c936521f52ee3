import { type Context, type Image, SAMPLE_MAX, settings } from "@pixelwright/core";
import { conform, mapBands, remember } from "@pixelwright/pixels";
import { histogramOf } from "./histogram.js";
import { NearestColor } from "./nearest-color.js";
import { CHANNELS, premultiplied, toStraightPalette } from "./points.js";
import { remap } from "./remap.js";
import { seedBySplitting } from "./seed-by-splitting.js";

const WHITE = SAMPLE_MAX.u8;
const BLACK_AND_WHITE = Uint8Array.of(0, 0, 0, WHITE, WHITE, WHITE, WHITE, WHITE);

export async function toBilevel(image: Image, context: Context): Promise<Image> {
  const gray = remember(await conform(image, { models: ["gray"], samples: ["u8"], alpha: false }, context), context);
  const source = premultiplied(gray, false);
  const dither = context.setting(settings.dither);
  const palette = dither ? await inkAndPaper(source) : BLACK_AND_WHITE;
  const bands = mapBands(
    remap(source, palette, new NearestColor(palette), dither ? WHITE : 0, context),
    gray,
    (indexes, target) => {
      for (let at = 0; at < indexes.length; at++) target[at] = indexes[at] * WHITE;
    },
  );
  return gray.derive({ bands, depth: 1 });
}

/**
 * The picture's own dark and light tones, in that order. Dithering between them leaves paper clean and ink solid. Where
 * both are dark or both light that would misstate the whole picture, and true black and white serve.
 */
async function inkAndPaper(source: Image): Promise<Uint8Array> {
  const tones = toStraightPalette(seedBySplitting(await histogramOf([source], 2), 2));
  const [dark, light] = [tones[0], tones.at(-CHANNELS) ?? 0].sort((a, b) => a - b);
  if (dark > WHITE / 2 || light < WHITE / 2) return BLACK_AND_WHITE;
  return Uint8Array.of(dark, dark, dark, WHITE, light, light, light, WHITE);
}
