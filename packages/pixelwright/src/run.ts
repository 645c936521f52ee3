import { type RunOptions, type RunResult, runWith } from "@pixelwright/cli";
import {
  ByteSource,
  collect,
  type Engine,
  type InputSlot,
  MemorySink,
  messageOf,
  type Plugin,
  type PluginEntry,
} from "@pixelwright/core";
import { WorkerPool } from "@pixelwright/node";
import { checkRunArguments } from "./check-options.js";
import type { RunOrder } from "./run-thread.js";

const THREAD_MODULE = new URL("./run-thread.js", import.meta.url).href;

/** Runs a command line on one of the engine's workers where it can, and within the engine's limits. */
export async function runInPool(
  { engine, plugins }: { engine: Engine; plugins: readonly (Plugin | PluginEntry)[] },
  words: readonly string[],
  options: RunOptions = {},
): Promise<RunResult> {
  checkRunArguments(words, options);
  const { environment, simd = engine.simd, signal } = options;
  const policy = { ...engine.policy, ...options.policy };
  const runHere = (): Promise<RunResult> =>
    runWith(plugins, words, { ...options, policy, simd, limits: engine.limits });
  // A worker would not see a plugin or a service that exists only as an object here.
  if (!plugins.every((plugin) => "file" in plugin)) return runHere();
  const order: RunOrder = { words, policy, simd, environment: environment && { ...environment } };
  const stdout = new MemorySink("-");
  const slots = { inputs: { stdin: slotFor(options, engine) }, outputs: { stdout } };
  const here = async (): Promise<Omit<RunResult, "stdout">> => {
    const { stdout: printed, ...rest } = await runHere();
    stdout.give(printed);
    return rest;
  };
  try {
    const pool = await engine.services.use(WorkerPool);
    const { status, stderr } = await pool.call(
      { module: THREAD_MODULE, argument: order, ...slots, signal },
      engine,
      here,
    );
    const printed = stdout.take();
    return { status, stdout: Buffer.from(printed.buffer, printed.byteOffset, printed.length), stderr };
  } catch (error) {
    return { status: 1, stdout: Buffer.alloc(0), stderr: `pixelwright: ${messageOf(error)}\n` };
  }
}

/** A stream is read only if the command asks for it. */
function slotFor({ stdin = "", signal }: RunOptions, { limits }: Engine): InputSlot {
  if (typeof stdin === "string") return Buffer.from(stdin);
  if (stdin instanceof Uint8Array) return stdin;
  return async () => ByteSource.of("-", await collect(stdin, limits, signal));
}
