import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { discoverPlugins } from "@pixelwright/node";
import { runWith } from "../dist/index.js";

export const BIN = fileURLToPath(new URL("../bin/pixelwright.js", import.meta.url));
export const { plugins } = discoverPlugins(import.meta.url);

/** A binary PGM file with these rows. */
export const pgm = (...rows) =>
  Buffer.concat([Buffer.from(`P5\n${rows[0].length} ${rows.length}\n255\n`), Buffer.from(rows.flat())]);

/** Makes a new folder with these files the working one. Tests that use it are serial. */
export function enter(t, files = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), "pixelwright-cli-"));
  process.chdir(folder);
  t.teardown(() => {
    process.chdir(tmpdir());
    rmSync(folder, { recursive: true });
  });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(name), { recursive: true });
    writeFileSync(name, content);
  }
  return folder;
}

export const listing = () => readdirSync(".", { recursive: true }).sort();

/** Runs words, or a line of them parted by spaces, on this thread. */
export async function run(line, { extra = [], environment = {}, ...options } = {}) {
  const words = Array.isArray(line) ? line : line.split(" ");
  const result = await runWith([...plugins, ...extra], words, {
    environment: { OMP_NUM_THREADS: "1", ...environment },
    ...options,
  });
  return { ...result, text: result.stdout.toString() };
}

/** The output of a command that must succeed in silence. */
export async function output(line, options) {
  const { status, text, stderr } = await run(line, options);
  if (status !== 0 || stderr) throw new Error(`${line}: status ${status}, ${stderr}`);
  return text;
}
