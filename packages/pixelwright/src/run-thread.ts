// The half of `run` that a worker thread loads.
import { type RunOptions, type RunResult, runWith } from "@pixelwright/cli";
import type { InputSlot } from "@pixelwright/core";
import type { ThreadScope } from "@pixelwright/node";

export interface RunOrder extends Pick<RunOptions, "environment" | "policy" | "simd"> {
  readonly words: readonly string[];
}

async function* chunksOf(slot: InputSlot | undefined): AsyncGenerator<Uint8Array> {
  if (slot instanceof Uint8Array) yield slot;
  else if (typeof slot === "function") yield await (await slot()).all();
}

/** Standard output goes back through a slot, which hands its memory over where a result's would be copied. */
export default async function runOrder(
  { words, ...options }: RunOrder,
  scope: ThreadScope,
): Promise<Omit<RunResult, "stdout">> {
  const { engine, plugins, inputs, outputs, signal } = scope;
  const stdin = chunksOf(inputs?.stdin);
  const { stdout, ...rest } = await runWith(plugins, words, { ...options, stdin, signal, limits: engine.limits });
  await outputs?.stdout.write(stdout);
  return rest;
}
