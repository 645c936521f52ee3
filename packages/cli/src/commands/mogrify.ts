import {
  type Argument,
  blame,
  type Command,
  type Context,
  contextAfter,
  type Dispatcher,
  defineSetting,
  didYouMean,
  ownSetting,
  type PixelwrightError,
  param,
  type Step,
  settings,
  throwIfAborted,
  unsupported,
  usage,
} from "@pixelwright/core";
import { fs, path } from "../builtins.js";
import { type Group, scopesOf, singleFiles, stepsOfOptions } from "../parse/scope.js";
import { sessionOf } from "../session.js";
import { chooseDispatcher } from "./mogrify-dispatch.js";
import { type Destination, formatOfSuffix, type Plan, planFor } from "./mogrify-plan.js";

const format = defineSetting({
  name: "format",
  summary: "Write each file in this format, with it as the suffix, and keep the original.",
  value: param.text().optional(),
});
const outputDirectory = defineSetting({
  name: "output-directory",
  summary: "Write each file under this folder, at the path by which it was named.",
  value: param.text().optional(),
});
const createDirectories = defineSetting({
  name: "create-directories",
  summary: "Make the folders that an output needs.",
  value: param.boolean().default(false),
});
const preserveTimestamp = defineSetting({
  name: "preserve-timestamp",
  summary: "Give each output the times of its input.",
  value: param.boolean().default(false),
});

/** The same for every name of one file. */
function identity(file: string): string {
  if (fs.existsSync(file)) return fs.realpathSync(file);
  const folder = path.dirname(file);
  return folder === file ? file : path.join(identity(folder), path.basename(file));
}

/** Runs work on different files at once, and work on the same file in the order given. */
class FileTurns {
  readonly #last = new Map<string, Promise<unknown>>();

  take(files: readonly string[], work: () => Promise<void>): Promise<void> {
    const keys = files.map(identity);
    const done = Promise.allSettled(keys.map((key) => this.#last.get(key))).then(work);
    for (const key of keys) this.#last.set(key, done);
    return done.finally(() => {
      for (const key of keys) if (this.#last.get(key) === done) this.#last.delete(key);
    });
  }
}

async function checkFormat(name: string | undefined, context: Context): Promise<void> {
  const { registry } = context;
  if (name === undefined || registry.formatsNamed(name).some(({ write }) => write === true)) return;
  const install = await context.installHint((catalogue) => catalogue.formatsNamed(name).find(({ write }) => write));
  const writable = registry.formats.filter(({ write }) => write === true).map((known) => known.name);
  throw unsupported(`-format: no installed plugin can write ${name} files${install || didYouMean(name, writable)}`);
}

async function carryOut(
  { input, output, recipe }: Plan,
  own: readonly Argument[],
  dispatcher: Dispatcher,
  context: Context,
): Promise<void> {
  const original = fs.statSync(input, { throwIfNoEntry: false });
  if (original && ownSetting(own, createDirectories)) fs.mkdirSync(path.dirname(output), { recursive: true });
  const { warnings } = await dispatcher.execute(recipe);
  for (const warning of warnings) context.warn(warning);
  if (original && ownSetting(own, preserveTimestamp) && fs.existsSync(output)) {
    fs.utimesSync(output, original.atime, original.mtime);
  }
}

/** Resolves to the exit status. */
async function changeAll(groups: readonly Group[], own: readonly Argument[], context: Context): Promise<number> {
  const { count, files } = await singleFiles(groups, context);
  const { reporter } = sessionOf(context);
  const lastSettings = contextAfter(
    groups.slice(-1).flatMap(({ inherited, steps }) => [...inherited, ...steps]),
    context,
  );
  const dispatcher = await chooseDispatcher(count, lastSettings);
  const destination: Destination = { format: ownSetting(own, format), folder: ownSetting(own, outputDirectory) };
  const turns = new FileTurns();
  const failures: PixelwrightError[] = [];
  let done = 0;
  const work = async (): Promise<void> => {
    for await (const file of files) {
      if (context.signal?.aborted) return;
      try {
        const plan = await planFor(file, destination, context);
        await turns.take([plan.input, plan.output], () => carryOut(plan, own, dispatcher, context));
        if (lastSettings.setting(settings.verbose)) await reporter.printError(`${plan.input}=>${plan.output}\n`);
      } catch (error) {
        if (!context.signal?.aborted) failures.push(blame(file.names[0], error, "io"));
      }
      if (count > 1) context.progress(`mogrify ${count} files`, ++done, count);
    }
  };
  if (count > 1) context.progress(`mogrify ${count} files`, 0, count);
  await Promise.all(Array.from({ length: dispatcher.concurrency }, work));
  // Told together at the end, where a long run's progress cannot scroll them away.
  for (const failure of failures) reporter.fail(failure);
  throwIfAborted(context.signal);
  if (failures.length === 0) dispatcher.succeeded?.();
  else if (count > 1) reporter.complain(`${failures.length} of ${count} files failed, and are as they were`);
  return failures.length > 0 ? 1 : 0;
}

/**
 * GraphicsMagick ignores options after the last file, though its manual's thumbnail example has them there. They are
 * applied only when the command would otherwise do nothing, so that no working script starts to change its files more.
 */
function groupsOf(parsed: readonly Argument[], context: Context): readonly Group[] {
  const { groups, trailing } = scopesOf(parsed, context);
  const late = trailing.find((option) => option.steps.length > 0);
  if (!late) return groups;
  const isReadingHint = (step: Step): boolean => step.step === "set" && step.name === settings.size.name;
  const isIdle = groups.every(({ steps }) => steps.every(isReadingHint)) && parsed.every(({ kind }) => kind !== "own");
  if (isIdle) return groups.map((group) => ({ ...group, steps: [...group.steps, ...stepsOfOptions(trailing)] }));
  context.warn(`${late.flag} has no effect after the last file; mogrify takes options before their files`);
  return groups;
}

const mogrify: Command = {
  usage: "[options] <file>...",
  settings: [createDirectories, format, outputDirectory, preserveTimestamp],
  async run(parsed, { context }) {
    const groups = groupsOf(parsed, context);
    if (groups.length === 0) throw usage("mogrify needs a file to change");
    const own = parsed.filter(({ kind }) => kind === "own");
    await checkFormat(formatOfSuffix(ownSetting(own, format)), context);
    return changeAll(groups, own, context);
  },
};

export default mogrify;
