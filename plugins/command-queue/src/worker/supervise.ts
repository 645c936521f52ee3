import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Context, OwnProcess } from "@pixelwright/core";

/** Marks a process that takes jobs itself, and starts no others. */
export const CHILD_VARIABLE = "PIXELWRIGHT_WORKER_CHILD";
const RESTART_MILLISECONDS = 500;

/** Keeps `count` copies of this command running. A file that ends one process then costs no other its work. */
export async function supervise({ script, words }: OwnProcess, count: number, context: Context): Promise<void> {
  const children = new Set<ChildProcess>();
  // A closed channel, unlike a signal, also reaches them when this process is killed.
  context.signal?.addEventListener("abort", () => {
    for (const child of children) if (child.connected) child.disconnect();
  });
  const keepOneRunning = async (): Promise<void> => {
    while (!context.signal?.aborted) {
      const child = fork(script, words, { env: { ...process.env, [CHILD_VARIABLE]: "1" } });
      children.add(child);
      const [status, signal] = await once(child, "exit");
      children.delete(child);
      if (context.signal?.aborted) return;
      context.warn(`worker process ${child.pid} ended with ${signal ?? `status ${status}`}; starting another`);
      await sleep(RESTART_MILLISECONDS);
    }
  };
  await Promise.all(Array.from({ length: count }, keepOneRunning));
}
