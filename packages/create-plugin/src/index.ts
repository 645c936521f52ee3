import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { type Plan, standalonePlan, workspacePlan } from "./plans.js";

const KINDS = ["coder", "filter"];
const NAME = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;
const TEMPLATES = path.join(import.meta.dirname, "../templates");
const USAGE = "expected coder or filter and a lower-case name, as in: coder foo";

/** A template calls its plugin `example`, its format `EXAMPLE` and its method `exampleMethod`. */
function rename(text: string, name: string): string {
  const spellings: Record<string, string> = {
    exampleMethod: name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
    EXAMPLE: name.toUpperCase(),
    example: name,
  };
  return text.replace(/exampleMethod|EXAMPLE|example/g, (word) => spellings[word]);
}

function templateFiles(kind: string, name: string): Record<string, string> {
  const files = ["src", "test"].flatMap((folder) =>
    readdirSync(path.join(TEMPLATES, kind, folder)).map((file) => path.join(folder, file)),
  );
  return Object.fromEntries(
    files.map((file) => [rename(file, name), rename(readFileSync(path.join(TEMPLATES, kind, file), "utf8"), name)]),
  );
}

function write({ folder, files }: Plan): void {
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), text);
  }
}

function fail(message: string): number {
  console.error(`create-pixelwright-plugin: ${message}`);
  return 1;
}

/** Generates a package under the working folder, and gives the exit status. `--workspace` makes a first-party one. */
export function main(words: readonly string[]): number {
  const [kind, name = "", ...rest] = words.filter((word) => word !== "--workspace");
  if (!KINDS.includes(kind) || !NAME.test(name) || rest.length > 0) return fail(USAGE);
  const makePlan = words.includes("--workspace") ? workspacePlan : standalonePlan;
  const plan = makePlan(kind, name, templateFiles(kind, name));
  if (existsSync(plan.folder)) return fail(`${plan.folder} exists already`);
  write(plan);
  console.log(`Made ${plan.folder}. Next:\n\n    ${plan.next}\n`);
  return 0;
}
