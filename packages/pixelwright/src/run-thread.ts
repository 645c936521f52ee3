// The half of `run` that a worker thread loads.
import { type RunOptions, type RunResult, runWith } from "@pixelwright/cli";
import type { InputSlot } from "@pixelwright/core";
import type { ThreadScope } from "@pixelwright/node";

export interface RunOrder extends Pick<RunOptions, "environment" | "policy"> {
  readonly words: readonly string[];
}

/** A Buffer arrives on another thread as plain bytes. */
export interface RunOutput extends Omit<RunResult, "stdout"> {
  readonly stdout: Uint8Array;
}

async function* chunksOf(slot: InputSlot | undefined): AsyncGenerator<Uint8Array> {
  if (slot instanceof Uint8Array) yield slot;
  else if (typeof slot === "function") yield await (await slot()).all();
}

export default function runOrder({ words, ...options }: RunOrder, scope: ThreadScope): Promise<RunOutput> {
  const { engine, plugins, inputs, signal } = scope;
  return runWith(plugins, words, { ...options, stdin: chunksOf(inputs?.stdin), signal, limits: engine.limits });
}
