import { type Context, defineSetting, Parameter, param, type Step } from "@pixelwright/core";

export const format = defineSetting({
  name: "format",
  summary: "The text that identify and info: print for each image, with its % escapes replaced.",
  value: param.text().optional(),
});

function parseRange(input: unknown): readonly [first: number, last: number] | undefined {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(String(input)) ?? [];
  return Number(first) <= Number(last) ? [Number(first), Number(last)] : undefined;
}

export const scenes = defineSetting({
  name: "scenes",
  summary: "Read a file for each number in a range: the number replaces %d, %o or %x in the name, or follows a dot.",
  value: new Parameter({ kind: "text", expected: "a range such as 0-12" }, parseRange).optional(),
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
