import {
  type ByteSink,
  ByteSource,
  Catalogue,
  type CommandLine,
  Commands,
  type Context,
  collect,
  Engine,
  encodeUtf8,
  Log,
  messageOf,
  type Plugin,
  type PluginEntry,
  type Policy,
  provide,
  usage,
} from "@pixelwright/core";
import { nodeHost } from "@pixelwright/node";
import { writeSteps } from "./file-names.js";
import { parseArguments } from "./parse.js";
import { commandLinePlugin } from "./plugin.js";
import { inputSteps } from "./scope.js";

/** The world in which a command line runs. */
export interface Invocation {
  readonly plugins: readonly (Plugin | PluginEntry)[];
  /** Plugins that could not be used, to be reported. */
  readonly problems: readonly string[];
  readonly environment: NodeJS.ProcessEnv;
  readonly policy: Partial<Policy>;
  readonly signal: AbortSignal | undefined;
  stdin(): AsyncIterable<Uint8Array>;
  readonly stdout: ByteSink;
  readonly stderr: ByteSink;
}

const COMMAND_PIXEL_LIMIT = 2 ** 30;

/** Runs a command line and resolves to its exit status. Errors are printed, never thrown. */
export async function execute(words: readonly string[], invocation: Invocation): Promise<number> {
  const { environment, policy, signal, stdout, stderr } = invocation;
  const complain = (message: string): Promise<void> => stderr.write(encodeUtf8(`pixelwright: ${message}\n`));
  const log: Log = { warn: (message) => void complain(`warning: ${message}`), debug: () => {} };
  const services = [
    provide(Log, () => log),
    provide(Catalogue, async () => (await import("./generated/catalogue.js")).catalogue),
  ];
  try {
    for (const problem of invocation.problems) log.warn(problem);
    const plugins = [nodeHost(environment), commandLinePlugin, ...invocation.plugins];
    const engine = new Engine(plugins, { services, policy, limits: { pixels: COMMAND_PIXEL_LIMIT } });
    const stdin = async (): Promise<ByteSource> =>
      ByteSource.of("-", await collect(invocation.stdin(), engine.limits, signal));
    return await engine.job((context) => runCommand(words, context, invocation), {
      inputs: { stdin },
      outputs: { stdout },
      signal,
    });
  } catch (error) {
    await complain(messageOf(error));
    return 1;
  }
}

async function runCommand(
  [name, ...words]: readonly string[],
  context: Context,
  invocation: Invocation,
): Promise<number> {
  if (name === undefined) throw usage("expected a command, such as convert");
  const command = await context.use(Commands, name);
  const commandLine: CommandLine = {
    context,
    environment: invocation.environment,
    inputSteps: (parsed) => inputSteps(parsed, context),
    outputSteps: (output) => writeSteps(output, context),
    print: (text) => invocation.stdout.write(encodeUtf8(text)),
    printError: (text) => invocation.stderr.write(encodeUtf8(text)),
    execute: (nested) => execute(nested, invocation),
  };
  return command.run(await parseArguments(words, command.settings ?? [], context), commandLine);
}
