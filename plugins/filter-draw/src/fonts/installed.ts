// The fonts that have names: those of `type.mgk`, and those in the system's folders.
import {
  Configuration,
  type ConfigurationEntry,
  defineToken,
  Files,
  FontFiles,
  type Services,
} from "@pixelwright/core";
import { BOLD_WEIGHT, type InstalledFont, REGULAR_WEIGHT } from "./request.js";
import { fontsIn } from "./sfnt.js";

const ABSOLUTE_PATH = /^([a-z]:)?[\\/]/i;
const FILE_NAME = /[^\\/]*$/;

export const ConfiguredFonts = defineToken<readonly InstalledFont[]>("draw-configured-fonts", async (services) => {
  const entries = await (await services.use(Configuration))("type.mgk");
  return entries.filter(({ element, attributes }) => element === "type" && attributes.glyphs).map(toFont);
});

export const SystemFonts = defineToken<readonly InstalledFont[]>("draw-system-fonts", async (services) => {
  const fonts: InstalledFont[] = [];
  for (const file of await services.use(FontFiles)) fonts.push(...(await describe(file, services)));
  return fonts;
});

function toFont({ file, attributes }: ConfigurationEntry): InstalledFont {
  const { name = "", fullname = name, family = name, weight, style = "", stretch = "", glyphs } = attributes;
  return {
    name,
    fullName: fullname,
    family,
    file: ABSOLUTE_PATH.test(glyphs) ? glyphs : file.replace(FILE_NAME, () => glyphs),
    index: 0,
    weight: /^bold$/i.test(weight) ? BOLD_WEIGHT : Number(weight) || REGULAR_WEIGHT,
    isSlanted: /italic|oblique/i.test(style),
    isCondensed: /condensed/i.test(stretch),
  };
}

async function describe(file: string, services: Services): Promise<InstalledFont[]> {
  try {
    const opened = await (await services.use(Files)).open(file);
    return await fontsIn(opened.source, file).finally(() => opened.close());
  } catch {
    // One damaged or unreadable file among the system's must not hide the others.
    return [];
  }
}
