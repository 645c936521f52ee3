import { isatty } from "node:tty";
import {
  type Argument,
  type Command,
  type CommandLine,
  ownSetting,
  SAMPLE_MAX,
  type Step,
  settings,
  unsupported,
  usage,
} from "@pixelwright/core";
import * as options from "./options.js";
import { sendToViewer } from "./server/remote.js";
import { entriesOf, sequenceOf } from "./session/entry.js";
import { runViewer } from "./viewer.js";

const TICKS_PER_SECOND = 100;
const STANDARD_INPUT = 0;
const USAGE = "[options] <input>...";
const SHARED = [options.backdrop, options.geometry, options.remote, options.title, options.window, ...options.X11_ONLY];

export const display: Command = {
  usage: USAGE,
  settings: [options.delay, options.immutable, options.update, options.write, ...SHARED],
  run: (parsed, commandLine) => view(parsed, commandLine, false),
};

export const animate: Command = {
  usage: USAGE,
  settings: [options.pause, ...SHARED],
  run: (parsed, commandLine) => view(parsed, commandLine, true),
};

async function view(parsed: readonly Argument[], commandLine: CommandLine, animated: boolean): Promise<number> {
  const { context, environment } = commandLine;
  checkX11Options(parsed, commandLine);
  const remote = ownSetting(parsed, options.remote);
  if (remote !== undefined) {
    await sendToViewer(remote, environment);
    return 0;
  }
  const steps = await commandLine.inputSteps(withInput(parsed));
  const output = ownSetting(parsed, options.write);
  const delay = ownSetting(parsed, options.delay);
  await runViewer(animated ? [sequenceOf(steps)] : entriesOf(steps), context, {
    animate: animated,
    immutable: animated || ownSetting(parsed, options.immutable),
    backdrop: ownSetting(parsed, options.backdrop) ? backdropColor(steps) : undefined,
    slideSeconds: delay === undefined ? undefined : delay / TICKS_PER_SECOND,
    pauseSeconds: ownSetting(parsed, options.pause),
    updateSeconds: ownSetting(parsed, options.update),
    geometry: ownSetting(parsed, options.geometry),
    title: ownSetting(parsed, options.title),
    lastSteps: output === undefined ? undefined : await commandLine.outputSteps(output),
    environment,
    open: context.policy.delegates,
    onListening: (address) => commandLine.print(`${address}\n`),
  });
  return 0;
}

function checkX11Options(parsed: readonly Argument[], { context }: CommandLine): void {
  if (ownSetting(parsed, options.window) !== undefined) {
    throw unsupported("-window: the viewer runs in a browser, which cannot paint the background of an X window");
  }
  for (const { name } of options.X11_ONLY) {
    const isGiven = parsed.some((argument) => argument.kind === "own" && argument.name === name);
    if (isGiven) context.warn(`-${name} has no effect, since the viewer is not an X11 window`);
  }
}

/** With no file named, the picture comes from a pipe. */
function withInput(parsed: readonly Argument[]): readonly Argument[] {
  if (parsed.some(({ kind }) => kind === "file")) return parsed;
  if (isatty(STANDARD_INPUT)) throw usage("expected the name of an image, or one on standard input");
  return [...parsed, { kind: "file", name: "-" }];
}

function backdropColor(steps: readonly Step[]): string {
  const given = steps.findLast((step) => step.step === "set" && step.name === settings.background.name);
  if (given?.step !== "set") return "black";
  const { red, green, blue } = settings.background.value.parse(given.value, "-background");
  return `rgb(${[red, green, blue].map((level) => Math.round(level * SAMPLE_MAX.u8)).join(" ")})`;
}
