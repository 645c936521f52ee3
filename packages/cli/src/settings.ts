import { type Context, defineSetting, param, type Step } from "@pixelwright/core";

export const format = defineSetting({
  name: "format",
  summary: "The text that identify and info: print for each image, with its % escapes replaced.",
  value: param.text().optional(),
});

export const changesSettings = ({ step }: Step): boolean => step === "set" || step === "unset";

/** The context as these steps will leave it, without running them. */
export function contextAfter(steps: readonly Step[], start: Context): Context {
  let context = start;
  for (const step of steps) {
    if (step.step === "set") context = context.with({ [step.name]: step.value });
    if (step.step === "unset") context = context.with({ [step.name]: undefined });
  }
  return context;
}
