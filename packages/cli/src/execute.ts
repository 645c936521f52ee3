import {
  ByteSource,
  type Command,
  type CommandLine,
  Commands,
  Configuration,
  type Context,
  collect,
  contextAfter,
  definePlugin,
  describePlugin,
  didYouMean,
  Engine,
  encodeUtf8,
  Limits,
  Log,
  Progress,
  provide,
  settings,
  usage,
} from "@pixelwright/core";
import { limitsFromEnvironment, nodeHost } from "@pixelwright/node";
import { url } from "./builtins.js";
import { catalogueProvider } from "./catalogue-provider.js";
import { describeInLines } from "./describe/line.js";
import type { Invocation } from "./invocation.js";
import { outputSteps } from "./names/output.js";
import { parseArguments } from "./parse/parse.js";
import { inputSteps } from "./parse/scope.js";
import commandLinePlugin from "./plugin.js";
import { Reporter } from "./report/reporter.js";
import { registerSession, type Session } from "./session.js";
import { Stopwatch } from "./stopwatch.js";
import { withTransports } from "./transports/files.js";

const COMMAND_PIXEL_LIMIT = 2 ** 30;
/** Options that are commands of their own when they come first. */
const COMMAND_FLAGS = /^--?(help|version|list)$/;

/** Runs a command line and resolves to its exit status. Errors are printed, never thrown. */
export async function execute(words: readonly string[], invocation: Invocation): Promise<number> {
  const { signal, stdout } = invocation;
  const reporter = new Reporter(invocation);
  try {
    for (const problem of invocation.problems) reporter.warn(problem);
    const session = openSession(invocation, reporter);
    const { engine } = session;
    await reporter.configure(await engine.services.use(Configuration));
    let piped: Promise<Uint8Array> | undefined;
    const stdin = async (): Promise<ByteSource> => {
      piped ??= collect(invocation.stdin(), engine.limits, signal);
      return ByteSource.of("-", await piped);
    };
    const slots = { inputs: { stdin }, outputs: { stdout } };
    return await engine.job((context) => runCommand(words, context, session), { ...slots, signal });
  } catch (error) {
    reporter.fail(error);
    return 1;
  } finally {
    await reporter.finish();
  }
}

function openSession(invocation: Invocation, reporter: Reporter): Session {
  const { environment, policy, plugins, simd } = invocation;
  const provides = [
    provide(Log, () => reporter),
    provide(Progress, () => (task, done, total) => reporter.progress(task, done, total)),
    catalogueProvider,
  ];
  // These rank as low as the host's services, so that a plugin can replace them.
  const terminal = definePlugin({ name: "terminal", priority: -1, stability: "primary", provides });
  const host = withTransports(nodeHost(environment), () => session);
  // With its file known, a worker thread can load the plugin too.
  const file = url.fileURLToPath(new URL("./plugin.js", import.meta.url));
  const own = { manifest: describePlugin(commandLinePlugin), file, load: async () => commandLinePlugin };
  const limits = limitsFor(invocation);
  const engine: Engine = new Engine([host, terminal, own, ...plugins], { policy, limits, simd });
  const session: Session = { invocation, engine, reporter };
  registerSession(session);
  return session;
}

function limitsFor({ limits, environment }: Invocation): Limits {
  const own = limits?.branch() ?? new Limits({ pixels: COMMAND_PIXEL_LIMIT });
  // An instance has already weighed the process's variables against its options.
  if (!limits || environment !== process.env) own.set(limitsFromEnvironment(environment));
  return own;
}

async function runCommand(
  [first = "help", ...words]: readonly string[],
  context: Context,
  session: Session,
): Promise<number> {
  const { invocation, reporter } = session;
  const name = first.toLowerCase().replace(COMMAND_FLAGS, "$1");
  const command = await findCommand(name, context);
  const stopwatch = new Stopwatch();
  const commandLine: CommandLine = {
    context,
    environment: invocation.environment,
    process: invocation.process?.words[0] === first ? invocation.process : undefined,
    inputSteps: (parsed) => inputSteps(parsed, context),
    outputSteps: (output) => outputSteps(output, context),
    print: (text) => reporter.print(encodeUtf8(text)),
    printError: (text) => reporter.printError(text),
    async describe(images, steps, output) {
      if (!contextAfter(steps, context).setting(settings.verbose)) return;
      await reporter.printError(describeInLines(images, { times: stopwatch.read(), decoded: true, output }));
    },
    execute: (nested) =>
      context
        .job((child) => runCommand(nested, child, session))
        .catch((error) => {
          reporter.fail(error);
          return 1;
        }),
  };
  const result = await parseArguments(words, command, context);
  if ("parsed" in result) return command.run(result.parsed, commandLine);
  const [answering, ...topics] = result.instead;
  return commandLine.execute(answering === "help" && topics.length === 0 ? [answering, name] : result.instead);
}

async function findCommand(name: string, context: Context): Promise<Command> {
  const command = await context.find(Commands, name);
  if (command) return command;
  const names = context.registry.providersOf(Commands).flatMap((provider) => provider.name ?? []);
  const install = await context.installHint((catalogue) => catalogue.provider(Commands, name));
  throw usage(`unknown command ${name}${install || didYouMean(name, names) || "; help lists them"}`);
}
