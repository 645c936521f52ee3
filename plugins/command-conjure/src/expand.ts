import { didYouMean, Escapes, PixelwrightError, usage } from "@pixelwright/core";
import type { Scope } from "./scope.js";

/** A percent sign after a digit is a percentage, as in `50%x25%`. */
const IN_TEXT = /%\[[^[\]]*\]|(?<!\d)%[a-z#@%]|\\[nr]/gi;
/** In the name of a file, a backslash parts folders and `%d` is the number of a frame. */
const IN_FILE_NAME = /%\[[^[\]]*\]|(?<!\d)%(?!d)[a-zA-Z#@%]/g;
/** A text that holds itself twice doubles with each element. */
const MOST_ADDED = 2 ** 20;
const CONSTANTS: Readonly<Record<string, string>> = { "\\n": "\n", "\\r": "\r", "%%": "%" };

/** The text with its variables and `%` escapes replaced. What they give is not looked at again. */
export async function expand(text: string, kind: "text" | "file name", scope: Scope): Promise<string> {
  const pattern = kind === "text" ? IN_TEXT : IN_FILE_NAME;
  const values: string[] = [];
  let added = 0;
  for (const [sequence] of text.matchAll(pattern)) {
    const value = CONSTANTS[sequence] ?? (await lookUp(sequence, scope));
    added += value.length;
    if (added > MOST_ADDED) {
      throw new PixelwrightError("limit", `variables may add at most ${MOST_ADDED} characters to a text`);
    }
    values.push(value);
  }
  values.reverse();
  return text.replace(pattern, () => values.pop() ?? "");
}

async function lookUp(sequence: string, { script: { variables }, images, context }: Scope): Promise<string> {
  const name = /^%\[(.*)\]$/s.exec(sequence)?.[1];
  const variable = name === undefined ? undefined : variables.get(name);
  if (variable !== undefined) return variable;
  const fact = images.length > 0 ? await (await context.use(Escapes))(sequence, images, 0, context) : undefined;
  if (name === undefined) return fact ?? sequence;
  // A tag such as EXIF:Make may well be absent, but a plain name that gives nothing is a slip.
  if (fact || (fact !== undefined && /[:*]/.test(name))) return fact;
  const wayOut = didYouMean(name, [...variables.keys()]) || `; give it with -${name} <value>`;
  throw usage(`the variable ${name} has no value${wayOut}`);
}
