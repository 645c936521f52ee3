// Finds the examples in the manual.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { packagesIn, ROOT } from "./workspace.js";

const FENCED = /^ *```(?<language>\w*)\n(?<fenced>[\s\S]*?)^ *```$/;
const INDENTED = /(?<=\n\n)(?<indented>(?: {4}(?! *```).*\n)+)/;
const BLOCK = new RegExp(`${FENCED.source}|${INDENTED.source}`, "gm");
const SHELL = ["sh", "bash", undefined];

const pagesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".md"))
    .map((name) => path.relative(ROOT, path.join(folder, name)).replaceAll(path.sep, "/"));

const packageFolders = ["packages", "plugins"].flatMap(packagesIn).map(({ folder }) => folder);
export const PAGES = [ROOT, path.join(ROOT, "docs"), ...packageFolders].flatMap(pagesIn);

export const textOf = (page) => readFileSync(path.join(ROOT, page), "utf8");

/** Each block of code, except that each line for a shell, and each span that runs the command, is an example by itself. */
export function examplesIn(page, text = textOf(page)) {
  const blocks = Array.from(text.matchAll(BLOCK)).flatMap(({ groups: { language, fenced, indented } }) => {
    if (!SHELL.includes(language)) return { language, code: fenced };
    const lines = (fenced ?? indented).trimEnd().split("\n");
    return lines.map((line) => ({ language: "sh", code: line.replace(/ +# .*/, "").trim() }));
  });
  const spans = Array.from(text.matchAll(/`(pixelwright [^`]+)`/g), ([, code]) => ({ language: "sh", code }));
  return [...blocks, ...spans].map((example) => ({ page, ...example }));
}

export const EXAMPLES = PAGES.flatMap((page) => examplesIn(page));

/** The code of the one example on a page that is in this language, or matches this pattern. */
export function exampleIn(page, which) {
  const found = examplesIn(page).filter(({ language, code }) => which === language || which.test?.(code));
  if (found.length !== 1) throw new Error(`expected one example in ${page} for ${which}, found ${found.length}`);
  return found[0].code;
}

/** What docs.test.js compiles and runs. A package's README is left to that package's tests. */
export const isProgram = ({ page, language }) => language === "ts" && !page.startsWith("packages/");

/** A command's usage, as the generated reference gives it. */
export const isSynopsis = ({ page, code }) =>
  ["docs/cli.md", "docs/operations.md"].includes(page) && /^pixelwright \w+ (.*[<[][\w-]|bash \|)/.test(code);

const STARTS_COMMAND = /^(PIXELWRIGHT_\w+=\S+ |source <\(|npx )?pixelwright |^npm start -- /;
const NEEDS_SERVER = /\b(display|animate|import)\b|-queue |x:root|\.foo\b/;

/** What command-examples.test.js gives to a shell. */
export const isCommandLine = (example) =>
  example.language === "sh" &&
  STARTS_COMMAND.test(example.code) &&
  !NEEDS_SERVER.test(example.code) &&
  !isSynopsis(example);
