import {
  type Argument,
  type ByteSource,
  type Command,
  type CommandLine,
  defineSetting,
  messageOf,
  ownSetting,
  param,
  type Setting,
  throwIfAborted,
  usage,
} from "@pixelwright/core";
import { STANDARD_STREAM } from "../names/syntax.js";
import { parseArguments } from "../parse/parse.js";
import { sessionOf } from "../session.js";
import { linesOf, splitWords } from "./batch-words.js";

const toggle = (name: string, summary: string): Setting<boolean> =>
  defineSetting({
    name,
    summary: `${summary} On or off.`,
    value: param.boolean().default(false),
    option: `-${name} <value>`,
  });

const echo = toggle("echo", "Print each command before running it.");
const feedback = toggle("feedback", "Print the text of -pass or -fail after each command.");
const stopOnError = toggle("stop-on-error", "End with status 1 at the first command that fails.");
const tapMode = toggle("tap-mode", "Print ok or not ok after each command, as the Test Anything Protocol has it.");
const quoting = defineSetting({
  name: "escape",
  summary: "How words are quoted: unix has backslashes and both kinds of quote, windows only double quotes.",
  value: param.choice(["unix", "windows"]).default(process.platform === "win32" ? "windows" : "unix"),
});
const pass = defineSetting({
  name: "pass",
  summary: "The feedback for a success.",
  value: param.text().default("PASS"),
});
const fail = defineSetting({
  name: "fail",
  summary: "The feedback for a failure.",
  value: param.text().default("FAIL"),
});
const prompt = defineSetting({
  name: "prompt",
  summary: 'Printed before each line is read, or "off". It is "GM> " when no file is named.',
  value: param.text().optional(),
});

const SETTINGS: readonly Setting[] = [echo, quoting, fail, feedback, pass, prompt, stopOnError, tapMode];

/** Runs one line's words. The command `set` adds to `options`, or prints them. */
async function runWords(
  words: readonly string[],
  options: Argument[],
  { context, execute, print }: CommandLine,
): Promise<number> {
  if (words[0].toLowerCase() !== "set") return execute(words);
  const result = await parseArguments(words.slice(1), batch, context);
  if ("instead" in result) return execute(["help", "batch"]);
  if (result.parsed.some(({ kind }) => kind === "file")) throw usage("set takes only the options of batch");
  options.push(...result.parsed);
  if (words.length === 1)
    await print(SETTINGS.map((setting) => `${setting.name}: ${ownSetting(options, setting) ?? "off"}\n`).join(""));
  return 0;
}

/** Resolves to whether the line succeeded, or to undefined if it holds no command. */
async function runLine(
  line: string,
  place: string,
  options: Argument[],
  commandLine: CommandLine,
): Promise<boolean | undefined> {
  try {
    const words = splitWords(line, ownSetting(options, quoting));
    if (words.length === 0) return undefined;
    if (ownSetting(options, echo)) await commandLine.print(`${words.join(" ")} \n`);
    return (await runWords(words, options, commandLine)) === 0;
  } catch (error) {
    sessionOf(commandLine.context).reporter.complain(`${place}: ${messageOf(error)}`);
    return false;
  }
}

async function giveFeedback(passed: boolean, options: readonly Argument[], { print }: CommandLine): Promise<void> {
  if (ownSetting(options, tapMode)) await print(passed ? "ok\n" : "not ok\n");
  else if (ownSetting(options, feedback)) await print(`${ownSetting(options, passed ? pass : fail)}\n`);
}

/** The next line, or nothing at the end. Waiting for it must not outlast an interruption. */
function nextLine(lines: AsyncIterator<string>, signal: AbortSignal | undefined): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    const abort = (): void => resolve(undefined);
    signal?.addEventListener("abort", abort);
    lines
      .next()
      .then(({ value }) => resolve(value), reject)
      .finally(() => signal?.removeEventListener("abort", abort));
  });
}

async function* linesOfFile(source: ByteSource): AsyncGenerator<string> {
  yield* (await source.text()).split("\n");
}

const batch: Command = {
  usage: "[options] [<file> | -]",
  settings: SETTINGS,
  verbatim: true,
  async run(parsed, commandLine) {
    const { context, print } = commandLine;
    const files = parsed.flatMap((argument) => (argument.kind === "file" ? argument.name : []));
    if (files.length > 1) throw usage(`batch: expected its own options and then one file, found ${files.join(" ")}`);
    const [file = STANDARD_STREAM] = files;
    const { invocation } = sessionOf(context);
    const lines = file === STANDARD_STREAM ? linesOf(invocation.stdin()) : linesOfFile(await context.openFile(file));
    const options = [...parsed];
    for (let number = 1; ; number++) {
      const shown = ownSetting(options, prompt) ?? (files.length === 0 ? "GM> " : "off");
      if (shown !== "off") await print(shown);
      throwIfAborted(context.signal);
      const line = await nextLine(lines, context.signal);
      throwIfAborted(context.signal);
      if (line === undefined) return 0;
      const passed = await runLine(line, `${file}:${number}`, options, commandLine);
      if (passed === undefined) continue;
      await giveFeedback(passed, options, commandLine);
      if (!passed && ownSetting(options, stopOnError)) {
        await lines.return(undefined);
        return 1;
      }
    }
  },
};

export default batch;
