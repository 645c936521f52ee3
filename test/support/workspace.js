import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";

export const ROOT = path.resolve(import.meta.dirname, "../..");
export const COMMAND = path.join(ROOT, "packages/pixelwright/bin/pixelwright.js");

export const readJson = (...parts) => JSON.parse(readFileSync(path.join(...parts), "utf8"));

/** The `folder` and the `json` of each package under `packages` or `plugins`. */
export function packagesIn(group) {
  return readdirSync(path.join(ROOT, group))
    .map((name) => path.join(ROOT, group, name))
    .filter((folder) => readdirSync(folder).includes("package.json"))
    .map((folder) => ({ folder, json: readJson(folder, "package.json") }));
}

export function filesUnder(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((entry) => path.join(entry.parentPath, entry.name));
}

/** Runs a program in `cwd`, with the workspace's tools last on the PATH. A failure's message has all its output. */
export async function runIn(cwd, [program, ...words], variables = {}) {
  const PATH = [process.env.PATH, path.join(ROOT, "node_modules/.bin")].join(path.delimiter);
  try {
    return await promisify(execFile)(program, words, { cwd, env: { ...process.env, PATH, ...variables } });
  } catch (error) {
    error.message += error.stdout;
    throw error;
  }
}
