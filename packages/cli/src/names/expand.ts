import type { Context } from "@pixelwright/core";
import { fs, path } from "../builtins.js";
import { matcherOf } from "./pattern.js";

const NUMBER_FIELD = /%(0?)(\d{0,2})([dox])/;
const RADIXES: Readonly<Record<string, number>> = { d: 10, o: 8, x: 16 };

/** The names that `-scenes` makes of one. */
export function numberedNames(name: string, [first, last]: readonly [number, number], { limits }: Context): string[] {
  limits.check("frames", last - first + 1);
  const template = NUMBER_FIELD.test(name) ? name : `${name}.%d`;
  return Array.from({ length: last - first + 1 }, (_, index) =>
    template.replace(NUMBER_FIELD, (_field, zero, width, kind) =>
      (first + index).toString(RADIXES[kind]).padStart(Number(width), zero || " "),
    ),
  );
}

/** The files whose names match `*`, `?`, `[a-z]` and `{a,b}` in the last part of a path, in order. */
export function matchingNames(pattern: string): string[] {
  const name = path.basename(pattern);
  const folder = pattern.slice(0, pattern.length - name.length);
  let entries: string[];
  let matches: (entry: string) => boolean;
  try {
    entries = fs.readdirSync(folder || ".");
    matches = matcherOf(name);
  } catch {
    // The name is then taken as it stands, and opening it says what is wrong.
    return [];
  }
  return entries
    .filter((entry) => matches(entry) && (name.startsWith(".") || !entry.startsWith(".")))
    .map((entry) => folder + entry)
    .filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    .sort();
}
