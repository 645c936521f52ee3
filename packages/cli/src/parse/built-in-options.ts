import type { Context, Step } from "@pixelwright/core";
import { parseLimit } from "@pixelwright/node";
import { outputSteps } from "../names/output.js";
import type { ProgressDisplay } from "../report/progress.js";
import { type Session, sessionOf } from "../session.js";
import { defineSteps } from "./define.js";

/** An option about the recipe or the process, which is therefore neither a setting nor an operation. */
export interface BuiltInOption {
  readonly syntax: string;
  readonly summary: string;
  steps?(words: readonly string[], context: Context): Step[] | Promise<Step[]>;
  /** Takes effect as soon as it is read, for the whole command. */
  apply?(words: readonly string[], session: Session): void | Promise<void>;
  /** The command that runs in place of this one, with the option's words. */
  readonly command?: string;
}

const showProgress =
  (mode: ProgressDisplay["mode"]) =>
  (_: readonly string[], { reporter }: Session): void => {
    reporter.progressDisplay.mode = mode;
  };

/** Only a key of the form `format:name` gets a warning from the runner, which refuses any other unknown name. */
function isKnownOrKey(step: Step, context: Context): boolean {
  if (step.step !== "set" || step.name.includes(":") || context.registry.setting(step.name)) return true;
  context.warn(`-define ${step.name} has no effect, since a key has the form format:name`);
  return false;
}

export const BUILT_IN_OPTIONS: readonly BuiltInOption[] = [
  {
    syntax: "-debug <events>",
    summary: "Trace All events, or a list such as Coder,Cache. Exception adds stack traces to errors.",
    apply: async ([events], { reporter }) => (await reporter.debugLog()).select(events, "-debug"),
  },
  {
    syntax: "+debug",
    summary: "Stop tracing.",
    apply: async (_, { reporter }) => (await reporter.debugLog()).select("None", "+debug"),
  },
  {
    syntax: "-define <key>=<value>",
    summary: "Give a coder an option of its own.",
    steps: ([text], context) => defineSteps(text).filter((step) => isKnownOrKey(step, context)),
  },
  {
    syntax: "+define <key>",
    summary: "Remove a definition, or with * all of them.",
    steps: ([keys]) => keys.split(",").map((key) => ({ step: "unset", name: key.trim().toLowerCase() })),
  },
  { syntax: "-help", summary: "Explain the command, or the option before or after this one.", command: "help" },
  {
    syntax: "-limit <type> <value>",
    summary:
      "Limit Disk, Files, Frames, Map, Memory, Pixels, Width, Height, Read or Threads, as in -limit Memory 64MB.",
    apply: ([name, amount], { engine }) => engine.limits.set(parseLimit(name, amount)),
  },
  { syntax: "-list <type>", summary: "Print a list, such as format, color or resource.", command: "list" },
  {
    syntax: "-log <format>",
    summary: "The form of -debug's lines: %d event type, %e message, %p process, %r elapsed, %t clock, %u user time.",
    async apply([format], { reporter }) {
      (await reporter.debugLog()).format = format;
    },
  },
  { syntax: "-monitor", summary: "Print each task's progress on standard error.", apply: showProgress("monitor") },
  { syntax: "+monitor", summary: "Show no progress, not even the bar on a terminal.", apply: showProgress("off") },
  { syntax: "-noop", summary: "End a group of inputs, so that the options before it do not reach the next." },
  { syntax: "-ping", summary: "Read no pixels that are not needed, which is always the case." },
  { syntax: "-use-pixmap", summary: "Has no meaning, since nothing is drawn through an X pixmap." },
  { syntax: "-version", summary: "Print the release and its features.", command: "version" },
  { syntax: "-view <text>", summary: "Has no meaning, since FlashPix viewing parameters are never applied." },
  {
    syntax: "-write <file>",
    summary: "Write the images as they are at this point, and go on.",
    steps: ([name], context) => outputSteps(name, context),
  },
];

export async function stepsOfBuiltIn(
  option: BuiltInOption,
  words: readonly string[],
  context: Context,
): Promise<Step[]> {
  await option.apply?.(words, sessionOf(context));
  return (await option.steps?.(words, context)) ?? [];
}
