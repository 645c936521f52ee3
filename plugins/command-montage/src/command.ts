import {
  type Argument,
  type Command,
  type Context,
  changesSettings,
  defineSetting,
  Escapes,
  type Image,
  type Json,
  type JsonObject,
  type Option,
  parseGeometry,
  type Setting,
  usage,
} from "@pixelwright/core";
import { withoutDirectory } from "./directory.js";
import { parameters } from "./parameters.js";
import { hasSize } from "./style.js";

/** The parameters that are this command's own options, with any spellings besides `-name <value>` and `+name`. */
const OWN_OPTIONS: Partial<Record<keyof typeof parameters, readonly (string | Option)[] | undefined>> = {
  geometry: undefined,
  tile: undefined,
  mode: undefined,
  frame: ["-frame <value>", { syntax: "+frame", fixed: { value: "0" } }],
  borderWidth: [
    // Scripts write it as they do -border.
    { syntax: "-borderwidth <value>", parse: ([word]) => ({ value: word.replace(/^(\d+)x\1$/i, "$1") }) },
    "+borderwidth",
  ],
  shadow: undefined,
  title: undefined,
  texture: undefined,
};

const ownSettings = Object.entries(OWN_OPTIONS).map(([name, option]): Setting => {
  const value: Setting["value"] = parameters[name as keyof typeof parameters];
  // The summary moves to the setting, or help would give it twice.
  return defineSetting({ name, summary: value.info.summary ?? "", value: value.describe(""), option });
});

/** The operation's arguments. A mode undoes the decoration and margins before it, and yields to what comes after. */
function argumentsFrom(parsed: readonly Argument[]): JsonObject {
  const values: Record<string, Json | undefined> = {};
  for (const argument of parsed) {
    if (argument.kind !== "own") continue;
    const { name, value } = argument;
    values[name] = value;
    const isPacked = parameters.mode.convert(values.mode) === "Concatenate";
    if (name === "mode") {
      Object.assign(values, { frame: undefined, shadow: undefined, borderWidth: undefined });
      if (isPacked && values.geometry) {
        values.geometry = { ...parameters.geometry.convert(values.geometry), x: 0, y: 0 };
      }
    } else if (name === "geometry" && isPacked && hasSize(parseGeometry(String(value)) ?? {})) {
      values.mode = undefined;
    }
  }
  return values;
}

async function withTitle(values: JsonObject, images: readonly Image[], context: Context): Promise<JsonObject> {
  if (typeof values.title !== "string") return values;
  const expand = await context.use(Escapes);
  return { ...values, title: await expand(values.title, images, 0, context) };
}

/** A name with no known suffix gets the image's own format, which for a page is the one that keeps its directory. */
function asMiff(page: Image): Image {
  const { origin } = page.metadata;
  return page.withMetadata({ origin: origin && { ...origin, format: "MIFF" } });
}

const command: Command = {
  usage: "[options] <input>... [options] <output>",
  settings: ownSettings,
  async run(parsed, { context, inputSteps, outputSteps, describe }) {
    const output = parsed.at(-1);
    const inputsEnd = parsed.slice(0, -1).findLastIndex(({ kind }) => kind === "file") + 1;
    if (output?.kind !== "file" || inputsEnd === 0) {
      throw usage("montage needs an input, and an output as its last word");
    }
    const reading = await inputSteps(parsed.slice(0, inputsEnd));
    const trailing = parsed.slice(inputsEnd).flatMap((argument) => (argument.kind === "option" ? argument.steps : []));
    const writing = await outputSteps(output.name);
    const earlierSettings = reading.filter(changesSettings);
    const allSettings = [...earlierSettings, ...trailing.filter(changesSettings)];

    // Settings after the last input still shape the pages; operations there work on the finished pages.
    const images = await context.run(reading);
    const values = await withTitle(argumentsFrom(parsed), images, context);
    const pages = await context.run([...allSettings, { step: "operate", name: "montage", arguments: values }], images);
    const edited = await context.run([...earlierSettings, ...trailing], pages.map(asMiff));
    const results = edited.map((image, index) => {
      const keepsSize = image.width === pages[index]?.width && image.height === pages[index]?.height;
      return keepsSize ? image : withoutDirectory(image);
    });
    await context.run([...allSettings, ...writing], results);
    await describe(results, allSettings, output.name);
    return 0;
  },
};

export default command;
