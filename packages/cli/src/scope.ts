import type { Argument, Context, Step } from "@pixelwright/core";
import { readSteps } from "./file-names.js";

const changesSettings = ({ step }: Step): boolean => step === "set" || step === "unset";

/**
 * GraphicsMagick's scope: operations before a run of files apply to those files alone, once they are read, and
 * operations after the last file apply to all. Settings hold from where they stand.
 */
export async function inputSteps(parsed: readonly Argument[], context: Context): Promise<Step[]> {
  const steps: Step[] = [];
  let options: Step[] = [];
  let reads: Step[] = [];
  const closeGroup = (): void => {
    steps.push(...options.filter(changesSettings), { step: "group", steps: [...reads, ...options] });
    options = [];
    reads = [];
  };
  for (const argument of parsed) {
    if (argument.kind === "file") reads.push(...(await readSteps(argument.name, context)));
    if (argument.kind !== "option") continue;
    if (reads.length > 0) closeGroup();
    options.push(...argument.steps);
  }
  if (reads.length > 0) closeGroup();
  return [...steps, ...options];
}
