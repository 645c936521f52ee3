import { defaultOptions, type EncodeOptions } from "@jsquash/webp/meta.js";
import { type Context, settings } from "@pixelwright/core";
import { ENCODER_KEYS, IMAGE_HINTS, imageHint } from "./settings.js";

export type Options = EncodeOptions;

export const BEST_QUALITY = 100;
/** One pass cannot approach a target; libwebp's own command makes this many. */
const PASSES_FOR_TARGET = 6;

/** libwebp's configuration, from -quality and the `webp:` keys. */
export function optionsFrom(context: Context): Options {
  const options: Options = { ...defaultOptions };
  options.quality = Math.min(BEST_QUALITY, context.setting(settings.quality) ?? options.quality);
  options.image_hint = IMAGE_HINTS.indexOf(context.setting(imageHint) ?? "default");
  if (context.setting(ENCODER_KEYS.target_size) || context.setting(ENCODER_KEYS.target_PSNR)) {
    options.pass = PASSES_FOR_TARGET;
  }
  options.lossless = Number(context.has(ENCODER_KEYS.near_lossless));
  for (const [field, key] of Object.entries(ENCODER_KEYS)) {
    const value = context.setting<unknown>(key);
    if (value !== undefined) options[field as keyof Options] = Number(value);
  }
  return options;
}
