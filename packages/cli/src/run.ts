import { type Limits, MemorySink, type Plugin, type PluginEntry, type Policy } from "@pixelwright/core";
import { execute } from "./execute.js";

export interface RunOptions {
  readonly stdin?: Uint8Array | string | AsyncIterable<Uint8Array>;
  /** The default is the process's own. */
  readonly environment?: NodeJS.ProcessEnv;
  /** As everywhere in the library, all is denied by default. */
  readonly policy?: Partial<Policy>;
  /** Counts against these, in place of limits of the command's own. */
  readonly limits?: Limits;
  /** False keeps to plain code. */
  readonly simd?: boolean;
  readonly signal?: AbortSignal;
}

export interface RunResult {
  readonly status: number;
  readonly stdout: Buffer;
  readonly stderr: string;
}

async function* chunksOf(input: RunOptions["stdin"] = ""): AsyncGenerator<Uint8Array> {
  if (typeof input === "string") yield Buffer.from(input);
  else if (input instanceof Uint8Array) yield input;
  else yield* input;
}

/** Runs a command line in this process, with these plugins. A failure is a status and a message, not an exception. */
export async function runWith(
  plugins: readonly (Plugin | PluginEntry)[],
  words: readonly string[],
  options: RunOptions = {},
): Promise<RunResult> {
  const { environment = process.env, policy = {}, signal } = options;
  const stdout = new MemorySink("-");
  const stderr = new MemorySink("standard error");
  const stdin = (): AsyncIterable<Uint8Array> => chunksOf(options.stdin);
  const status = await execute(words, {
    program: "pixelwright",
    plugins,
    problems: [],
    environment,
    policy,
    limits: options.limits,
    simd: options.simd,
    signal,
    stdin,
    stdout,
    stderr,
  });
  return { status, stdout: Buffer.from(stdout.toBytes().buffer), stderr: Buffer.from(stderr.toBytes()).toString() };
}
