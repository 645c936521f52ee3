import { existsSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../build/workspace.js";
import type { Command, Contender } from "./scenario.js";

export const BIN = path.join(ROOT, "packages/pixelwright/bin/pixelwright.js");

/** npm puts the workspace's own `gm` first on the path, and that one is Pixelwright. */
export const GM =
  (process.env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .map((folder) => path.join(folder, "gm"))
    .find((file) => existsSync(file)) ?? "GraphicsMagick is not installed";

export const pixelwright = (words: Command): Contender => ({
  command: (inputs, output) => [process.execPath, BIN, ...words(inputs, output)],
});

export const gm = (words: Command): Contender => ({ command: (inputs, output) => [GM, ...words(inputs, output)] });

/** The words of `convert <input> <options> <output>`. */
export function convert(options: string): Command {
  return ([input], output) => ["convert", input, ...options.split(" ").filter(Boolean), output];
}

/** The same command line for both programs, with gm's time as 1. */
export function againstGm(words: Command): { contenders: Record<string, Contender>; baseline: string } {
  return { contenders: { Pixelwright: pixelwright(words), gm: gm(words) }, baseline: "gm" };
}
