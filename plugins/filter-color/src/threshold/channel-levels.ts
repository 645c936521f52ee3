// What -threshold, -black-threshold and -white-threshold share: a level for the intensity, or one for each channel.
import {
  type Context,
  type Image,
  type JsonObject,
  type Parameter,
  param,
  usage,
  type Values,
} from "@pixelwright/core";
import { FULL } from "../arithmetic.js";
import { splitValues } from "../value-list.js";

const CHANNELS = ["All", "Red", "Green", "Blue", "Opacity"];

const channelLevel = (channel: string): Parameter<number | undefined, number | string | undefined> =>
  param.level().optional().describe(`The level for ${channel} alone.`);

export const levelParameters = {
  level: param.level().optional().describe("The level of intensity."),
  red: channelLevel("red"),
  green: channelLevel("green"),
  blue: channelLevel("blue"),
  opacity: channelLevel("opacity"),
};

/** One level, or equal ones for the colours, is of intensity. A negative level leaves its channel alone. */
export function parseLevels([text]: readonly string[]): JsonObject {
  const { values: words, unit } = splitValues(text);
  const [red, green, blue, ...rest] = words.map((word) => (word.startsWith("-") ? undefined : word + unit));
  const opacity = rest.join(",") || undefined;
  const isIntensity = words.length === 1 || (red === green && red === blue);
  return isIntensity ? { level: red, opacity } : { red, green, blue, opacity };
}

/** Applies one of `-operator`'s thresholds to each channel that has a level. */
export async function cutChannels(
  image: Image,
  { level, red, green, blue, opacity }: Values<typeof levelParameters>,
  { flag, operator }: { readonly flag: string; readonly operator: string },
  context: Context,
): Promise<Image[]> {
  const levels = [level, red, green, blue, opacity];
  if (levels.every((value) => value === undefined)) throw usage(`${flag}: expected a level, found none`);
  let images = [image];
  for (const [index, channel] of CHANNELS.entries()) {
    const value = levels[index];
    if (value === undefined) continue;
    images = await context.operate("operator", images, { channel, operator, operand: value * FULL });
  }
  return images;
}
