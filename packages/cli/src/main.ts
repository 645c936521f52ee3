import type { Policy } from "@pixelwright/core";
import { discoverPlugins } from "@pixelwright/node";
import { execute } from "./execute.js";
import { STANDARD_ERROR, STANDARD_OUTPUT, standardSink, terminalColumns } from "./standard-streams.js";

export interface MainOptions {
  /** The name by which messages and help call the command. */
  readonly program?: string;
}

/** What a shell reports for a program that each signal ended. */
const SIGNAL_STATUSES = { SIGINT: 130, SIGTERM: 143 };
const CLOSED_PIPE_STATUS = 141;
/** How long an interrupted job has to release what it holds. */
const CLEAN_UP_MILLISECONDS = 2000;

/** A variable and not an option, because a script's arguments are often names that a stranger chose. */
function policyFrom({ PIXELWRIGHT_ALLOW = "" }: NodeJS.ProcessEnv): Policy {
  const allowed = PIXELWRIGHT_ALLOW.toLowerCase().split(/[\s,]+/);
  return { delegates: true, documentFiles: true, urls: allowed.includes("urls"), pipes: allowed.includes("pipes") };
}

/** Runs this process's command line with the plugins that the module at `from` (a file URL) can see. */
export async function main(from: string, { program = "pixelwright" }: MainOptions = {}): Promise<void> {
  const [, script, ...words] = process.argv;
  let stopsItself = false;
  const takeTimeToStop = (): void => {
    stopsItself = true;
  };
  const stop = new AbortController();
  for (const [signal, status] of Object.entries(SIGNAL_STATUSES)) {
    process.once(signal, () => {
      stop.abort(signal);
      if (!stopsItself) setTimeout(() => process.exit(status), CLEAN_UP_MILLISECONDS);
    });
  }
  process.exitCode = await execute(words, {
    ...discoverPlugins(from),
    program,
    process: { script, words, takeTimeToStop },
    environment: process.env,
    policy: policyFrom(process.env),
    signal: stop.signal,
    stdin: () => process.stdin,
    stdout: standardSink(STANDARD_OUTPUT, () => stop.abort("SIGPIPE")),
    stderr: standardSink(STANDARD_ERROR, () => {}),
    terminalColumns,
  });
  if (stop.signal.reason === "SIGPIPE") process.exit(CLOSED_PIPE_STATUS);
  // Partial files are gone by now. Dying of the signal itself is what stops a shell's loop.
  if (stop.signal.aborted && !stopsItself) process.kill(process.pid, stop.signal.reason);
  process.once("beforeExit", exitUnlessAwaited);
}

/** Left to end by itself, Node would first spend milliseconds taking the heap apart. */
function exitUnlessAwaited(): void {
  if (process.listenerCount("beforeExit") === 0) process.exit();
}
