// GraphicsMagick joins a list only when all the options after it have been read, so scripts write
// `-flatten -background white` as freely as `-background white -flatten`.
import type { Argument, Json, Step } from "@pixelwright/core";

const JOINING_FLAGS = ["-append", "+append", "-flatten", "-mosaic"];

const backgroundIn = (argument: Argument): Json | undefined =>
  argument.kind === "option" && argument.flag === "-background" && argument.steps[0].step === "set"
    ? argument.steps[0].value
    : undefined;

/** Lends the first `-background` to the options before it, back to the last file, that join images. */
export function withLateBackground(parsed: readonly Argument[]): readonly Argument[] {
  const first = parsed.findIndex((argument) => backgroundIn(argument) !== undefined);
  if (first < 0) return parsed;
  const background = backgroundIn(parsed[first]);
  const lastFile = parsed.findLastIndex(({ kind }, index) => kind === "file" && index < first);
  const lend = (step: Step): Step =>
    step.step === "operate" ? { ...step, arguments: { ...step.arguments, background } } : step;
  return parsed.map((argument, index) =>
    index > lastFile && index < first && argument.kind === "option" && JOINING_FLAGS.includes(argument.flag)
      ? { ...argument, steps: argument.steps.map(lend) }
      : argument,
  );
}
