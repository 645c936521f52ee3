import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./workspace.js";

/** A path as far as the folder of the library that holds it. */
const LIBRARY_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying)/i;

/** Our licence, and that of each library from which one of the `inputs` was copied into a bundle. */
export function licencesFor(inputs: readonly string[]): string {
  const libraries = new Set(inputs.flatMap((input) => LIBRARY_FOLDER.exec(input)?.[0] ?? []));
  const notices = [...libraries].sort().map(noticeOf);
  return [readFileSync(path.join(ROOT, "LICENSE"), "utf8"), ...notices].join("\n---\n\n");
}

function noticeOf(library: string): string {
  const { name, license } = JSON.parse(readFileSync(path.join(library, "package.json"), "utf8"));
  const file = readdirSync(library).find((entry) => LICENCE_FILE.test(entry));
  const text = file === undefined ? "" : readFileSync(path.join(library, file), "utf8");
  return `This package includes ${name} (${license}).\n\n${text}`;
}
