import { Configuration, type ConfigurationEntry, type Context, usage } from "@pixelwright/core";

const BYTE_MAX = 255;

const plainName = (name: string): string => name.replace(/\s/g, "").toLowerCase();

function channelsOf({ file, attributes }: ConfigurationEntry): number[] {
  const { name, red, green, blue, opacity = "0" } = attributes;
  const channels = [red, green, blue, opacity].map(Number);
  if (channels.every((channel) => channel >= 0 && channel <= BYTE_MAX)) return channels;
  throw usage(`${file}: expected the colour ${name} to have a red, a green and a blue from 0 to ${BYTE_MAX}`);
}

/** The colours of colors.mgk: red, green, blue and opacity, out of 255. */
export async function configuredColors(context: Context): Promise<Map<string, readonly number[]>> {
  const entries = await (await context.use(Configuration))("colors.mgk");
  const colors = entries.filter(({ element, attributes }) => element === "color" && attributes.name);
  return new Map(colors.toReversed().map((entry) => [plainName(entry.attributes.name), channelsOf(entry)]));
}

/** Spells out a colour that colors.mgk names, so that the recipe means the same on a machine without that file. */
export async function resolveColor(text: string, context: Context): Promise<string> {
  const channels = (await configuredColors(context)).get(plainName(text));
  return channels ? `rgba(${channels.join(",")})` : text;
}
