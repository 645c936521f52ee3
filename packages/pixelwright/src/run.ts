import { type RunOptions, type RunResult, runWith } from "@pixelwright/cli";
import {
  ByteSource,
  collect,
  type Engine,
  type InputSlot,
  messageOf,
  type Plugin,
  type PluginEntry,
} from "@pixelwright/core";
import { WorkerPool } from "@pixelwright/node";
import type { RunOrder, RunOutput } from "./run-thread.js";

const THREAD_MODULE = new URL("./run-thread.js", import.meta.url).href;

/** Runs a command line on one of the engine's workers where it can, and within the engine's limits. */
export async function runInPool(
  { engine, plugins }: { engine: Engine; plugins: readonly (Plugin | PluginEntry)[] },
  words: readonly string[],
  options: RunOptions = {},
): Promise<RunResult> {
  const { environment, policy = engine.policy, signal } = options;
  const order: RunOrder = { words, policy, environment: environment && { ...environment } };
  const call = { module: THREAD_MODULE, argument: order, inputs: { stdin: slotFor(options, engine) }, signal };
  const here = (): Promise<RunResult> => runWith(plugins, words, { ...options, policy, limits: engine.limits });
  try {
    const { status, stdout, stderr } = await (await engine.services.use(WorkerPool)).call<RunOutput>(
      call,
      engine,
      here,
    );
    return { status, stdout: Buffer.from(stdout.buffer, stdout.byteOffset, stdout.length), stderr };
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
