import { isDefineKey } from "../declare/setting.js";
import type { Context } from "./context.js";
import type { Step } from "./recipe.js";

export const changesSettings = ({ step }: Step): boolean => step === "set" || step === "unset";

/** The context as these steps will leave it, without running them. */
export function contextAfter(steps: readonly Step[], start: Context): Context {
  let context = start;
  for (const step of steps) {
    if (step.step === "set") context = context.with({ [step.name]: step.value });
    if (step.step === "unset") context = without(step.name, context);
  }
  return context;
}

function without(name: string, context: Context): Context {
  const names = name === "*" ? Object.keys(context.settings).filter(isDefineKey) : [name];
  return context.with(Object.fromEntries(names.map((key) => [key, undefined])));
}
