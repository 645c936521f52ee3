import { blame, type Configuration, type ConfigurationEntry, corrupt, decodeTextFile } from "@pixelwright/core";
import { fs, path } from "./builtins.js";
import { attempt } from "./io-error.js";

// An XML parser would refuse the files that people have: their commands hold bare `&` and `<`.
const COMMENT = /<!--.*?(-->|$)/gs;
const DECLARES_WESTERN = /^<\?xml[^>]*encoding\s*=\s*["'](iso-8859-1|latin-?1|windows-1252|cp1252)["']/i;
const ELEMENT = /<([\w-]+)((?:\s+[\w-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?>)?/g;
const ATTRIBUTE = /([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Looks for `.mgk` files along MAGICK_CONFIGURE_PATH, in `~/.magick`, and then under MAGICK_HOME. */
export function createConfiguration({ MAGICK_CONFIGURE_PATH, HOME, MAGICK_HOME }: NodeJS.ProcessEnv): Configuration {
  const folders = [
    ...(MAGICK_CONFIGURE_PATH?.split(path.delimiter) ?? []),
    HOME && path.join(HOME, ".magick"),
    MAGICK_HOME && path.join(MAGICK_HOME, "config"),
  ];
  return async (name) => {
    const seen = new Set<string>();
    return folders.flatMap((folder) => (folder ? entriesOf(path.resolve(folder, name), seen) : []));
  };
}

function entriesOf(file: string, seen: Set<string>): ConfigurationEntry[] {
  if (seen.has(file) || !fs.existsSync(file)) return [];
  seen.add(file);
  return elementsOf(file).flatMap((entry) => {
    if (entry.element !== "include" || !entry.attributes.file) return entry;
    return entriesOf(path.resolve(path.dirname(file), entry.attributes.file), seen);
  });
}

function elementsOf(file: string): ConfigurationEntry[] {
  const bytes = attempt("read", file, () => fs.readFileSync(file));
  try {
    return Array.from(withoutComments(textOf(bytes)).matchAll(ELEMENT), ([tag, element, list, end]) => {
      if (!end) throw corrupt(`expected name="value" or the end of the element after ${tag.replace(/\s+/g, " ")}`);
      return { file, element: element.toLowerCase(), attributes: attributesOf(list) };
    });
  } catch (error) {
    throw blame(file, error, "corrupt");
  }
}

/** An editor that saves as UTF-8 leaves the declaration as it was, so that counts only when UTF-8 fails. */
function textOf(bytes: Buffer): string {
  try {
    return decodeTextFile(bytes);
  } catch (error) {
    if (!DECLARES_WESTERN.test(bytes.toString("latin1"))) throw error;
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function withoutComments(text: string): string {
  return text.replace(COMMENT, (_, end) => {
    if (!end) throw corrupt("expected --> at the end of a comment, found the end of the file");
    return "";
  });
}

function attributesOf(list: string): Record<string, string> {
  const pairs = Array.from(list.matchAll(ATTRIBUTE), ([, name, doubleQuoted, singleQuoted]) => [
    name.toLowerCase(),
    (doubleQuoted ?? singleQuoted).replace(/&(amp|lt|gt|quot|apos);/g, (_, entity) => ENTITIES[entity]),
  ]);
  return Object.fromEntries(pairs);
}
