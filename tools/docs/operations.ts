import { rmSync } from "node:fs";
import path from "node:path";
import type { OperationInfo } from "@pixelwright/core";
import { ROOT, writeIfChanged } from "../build/workspace.js";
import { beforeAndAfter } from "./before-and-after.js";
import { EXAMPLES, WITHOUT_PICTURE } from "./examples.js";
import { type BuiltPlugin, code, markdownTable } from "./pages.js";

const PICTURES = "pictures/operations";

async function pictureCell(name: string): Promise<string> {
  if (WITHOUT_PICTURE.includes(name)) return "The pixels stay as they are.";
  const example = EXAMPLES[name];
  if (!example) throw new Error(`tools/docs/examples.ts has no example of ${name}`);
  const file = `${PICTURES}/${name}.jpg`;
  writeIfChanged(path.join(ROOT, "docs", file), await beforeAndAfter(name, example));
  return `![Before and after ${name}](${file})`;
}

async function rowOf({ name, summary, parameters, options }: OperationInfo): Promise<string[]> {
  const names = Object.entries(parameters).map(([parameter, { required }]) => parameter + (required ? "" : "?"));
  const spellings = [`.${name}(${names.join(", ")})`, ...options.map(({ syntax }) => syntax)];
  return [spellings.map(code).join("<br>"), summary, await pictureCell(name)];
}

export async function operationSections(plugins: readonly BuiltPlugin[]): Promise<string[]> {
  rmSync(path.join(ROOT, "docs", PICTURES), { recursive: true, force: true });
  const sections: string[] = [];
  for (const plugin of plugins.filter(({ operations }) => operations.length > 0)) {
    const rows: string[][] = [];
    for (const operation of plugin.operations) rows.push(await rowOf(operation));
    sections.push(`## ${plugin.package}`, markdownTable(["Method and options", "Effect", "Before and after"], rows));
  }
  return sections;
}
