import path from "node:path";
import { ROOT } from "../build/workspace.js";
import type { Command, Contender } from "./scenario.js";

export const BIN = path.join(ROOT, "packages/pixelwright/bin/pixelwright.js");

export const pixelwright = (words: Command): Contender => ({
  command: (inputs, output) => [process.execPath, BIN, ...words(inputs, output)],
});

export const gm = (words: Command): Contender => ({ command: (inputs, output) => ["gm", ...words(inputs, output)] });

/** The words of `convert <input> <options> <output>`. */
export function convert(options: string): Command {
  return ([input], output) => ["convert", input, ...options.split(" ").filter(Boolean), output];
}

/** The same command line for both programs, with gm's time as 1. */
export function againstGm(words: Command): { contenders: Record<string, Contender>; baseline: string } {
  return { contenders: { Pixelwright: pixelwright(words), gm: gm(words) }, baseline: "gm" };
}
