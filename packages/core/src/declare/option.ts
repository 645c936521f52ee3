import { usage } from "../errors.js";
import type { JsonObject } from "../json.js";

/** One way to spell an operation or a setting on the command line. */
export interface Option {
  /**
   * The flag and its words, such as `-unsharp <radius>x<sigma>+<amount>`. Each `<name>` is a parameter (for a setting,
   * `<value>`). Within a word any of them may be left out; `+` stands for a sign, and `,` for a comma, slash or space.
   */
  readonly syntax: string;
  /** Says what this spelling does, when the declaration's own summary does not. */
  readonly summary?: string;
  /** Arguments that the spelling itself implies. */
  readonly fixed?: JsonObject;
  /**
   * For an operation whose flag is also a setting: it is applied to every later input, until the flag comes again.
   * For a setting that wraps operations: given before a file, it also holds for the operations after that file.
   */
  readonly lasting?: boolean;
  /** Replaces the reading of `syntax`, for words that a template cannot express. */
  parse?(words: readonly string[]): JsonObject;
}

export type OptionDeclaration = string | Option | readonly (string | Option)[];

export function toOptions(declaration: OptionDeclaration = []): readonly Option[] {
  return [declaration].flat().map((option) => (typeof option === "string" ? { syntax: option } : option));
}

/** The flag, and how many words follow it. */
export function shapeOf({ syntax }: Pick<Option, "syntax">): { flag: string; words: number } {
  const [flag, ...words] = syntax.split(" ");
  return { flag, words: words.length };
}

/** The arguments, still as text, that the words after a flag give. */
export function argumentsOf(option: Option, words: readonly string[]): JsonObject {
  if (option.parse) return { ...option.fixed, ...option.parse(words) };
  const [flag, ...templates] = option.syntax.split(" ");
  const found = templates.map((template, index) => matchWord(flag, template, words[index]));
  return Object.assign({}, option.fixed, ...found);
}

const UNSIGNED = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?%?`;

function matchWord(flag: string, template: string, word: string): JsonObject {
  const fields = [...template.matchAll(/([^<>]*)<(\w+)>/g)].map(([, separator, name]) => ({ separator, name }));
  if (fields.length === 1) return { [fields[0].name]: word };
  const pattern = fields.map(({ separator }) => {
    if (separator === "+") return `([+-]${UNSIGNED})?`;
    const lead = separator === "," ? String.raw`(?:\s*[,/]\s*|\s+)` : separator;
    return `(?:${lead}([+-]?${UNSIGNED})?)?`;
  });
  // Any of the fields could claim any part of a run of spaces, and the pattern would try every way.
  const compact = word.trim().replace(/\s+/g, " ");
  const values = new RegExp(`^${pattern.join("")}$`, "i").exec(compact)?.slice(1);
  if (!values?.some(Boolean)) throw usage(`${flag}: expected ${template}, found ${JSON.stringify(word)}`);
  return Object.fromEntries(fields.map(({ name }, index) => [name, values[index]]).filter(([, value]) => value));
}
