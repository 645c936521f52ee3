// Whether any worker is there to take what a client queues.
import { setTimeout as sleep } from "node:timers/promises";
import type { Queue } from "bullmq";
import type { Ticket } from "./ticket.js";

const POLL_MILLISECONDS = 100;
const SECOND = 1000;

/** Waits up to `seconds` for one. */
export async function hasWorker(
  queue: Queue<Ticket>,
  database: string,
  seconds: number,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  const deadline = Date.now() + seconds * SECOND;
  // BullMQ lists the workers of every database. Some hosted servers list no clients, and then one must be assumed.
  const isThere = (): Promise<boolean> =>
    queue.getWorkers().then(
      (workers) => workers.some(({ db = database }) => db === database),
      () => true,
    );
  while (!(await isThere())) {
    if (Date.now() >= deadline || signal?.aborted) return false;
    await sleep(POLL_MILLISECONDS);
  }
  return true;
}
