import { messageOf, PixelwrightError, type Recipe, throwIfAborted } from "@pixelwright/core";
import { Queue } from "bullmq";
import { connect } from "./connection.js";
import { Feeder, type Result } from "./feeder.js";
import { Ledger } from "./ledger.js";
import { hasWorker } from "./presence.js";
import { wait } from "./settings.js";
import { QUEUE_NAME, type Ticket, ticketFor } from "./ticket.js";

export interface QueueOptions {
  /** Under a new name, recipes that an unfinished run has done are done again. */
  readonly run?: string;
  /** How long to wait for a first worker. The default is 10. */
  readonly waitSeconds?: number;
  /** Ends the waiting. What is already queued is still done. */
  readonly signal?: AbortSignal | undefined;
  onWarning?(message: string): void;
}

export interface QueueClient {
  /** Has a worker run the recipe, exactly once. `wasDone` says that an earlier, unfinished run already had. */
  execute(recipe: Recipe): Promise<{ readonly warnings: readonly string[]; readonly wasDone: boolean }>;
  /** With `finished`, and if nothing failed, the run is forgotten, so that the same recipes can be applied anew. */
  close(options?: { readonly finished?: boolean }): Promise<void>;
}

const WORKER_CHECK_MILLISECONDS = 30_000;

export async function openClient(url: string, options: QueueOptions): Promise<QueueClient> {
  const { run = "", signal, onWarning = () => {} } = options;
  const waitSeconds = wait.value.parse(options.waitSeconds, "waitSeconds");
  const { redis, shown } = await connect(url, onWarning);
  const database = String(redis.options.db);
  // The connection reports its own troubles.
  const queue = new Queue<Ticket>(QUEUE_NAME, { connection: redis }).on("error", () => {});
  const noWorker = `no worker is connected to ${shown}; start one with: pixelwright worker -queue <address> -root <folder>`;
  if (!(await hasWorker(queue, database, waitSeconds, signal)) || signal?.aborted) {
    redis.disconnect();
    throwIfAborted(signal);
    throw new PixelwrightError("io", noWorker);
  }
  const watching = setInterval(async () => {
    if (!(await hasWorker(queue, database, 0, signal))) onWarning(noWorker);
  }, WORKER_CHECK_MILLISECONDS);

  const ledger = new Ledger(redis);
  const stop = new AbortController();
  const abort = (): void => stop.abort(new PixelwrightError("aborted", "the job was aborted"));
  signal?.addEventListener("abort", abort);
  const resultOf = startFeeding(new Feeder(queue, ledger), stop, shown);

  const countsByRun = new Map<string, number>();
  let unfinished = 0;
  return {
    async execute(recipe) {
      const ticket = ticketFor(recipe, process.cwd(), run);
      countsByRun.set(ticket.run, (countsByRun.get(ticket.run) ?? 0) + 1);
      unfinished++;
      const { warnings, wasDone, error } = await resultOf(ticket);
      if (error) throw new PixelwrightError(error.code, error.reason, { file: error.file });
      unfinished--;
      return { warnings, wasDone };
    },
    async close({ finished = false } = {}) {
      clearInterval(watching);
      signal?.removeEventListener("abort", abort);
      abort();
      try {
        if (finished && unfinished === 0) for (const [name, count] of countsByRun) await ledger.close(name, count);
      } finally {
        redis.disconnect();
      }
    },
  };
}

/** Gives the function that submits a ticket. Once `stop` fires, or feeding fails, every wait for a result fails too. */
function startFeeding(feeder: Feeder, stop: AbortController, server: string): (ticket: Ticket) => Promise<Result> {
  const fail = (error: unknown): void =>
    stop.abort(new PixelwrightError("io", `${server} failed: ${messageOf(error)}`));
  feeder.feed(stop.signal).catch(fail);
  const waiting = new Set<(reason: unknown) => void>();
  stop.signal.addEventListener("abort", () => {
    for (const reject of waiting) reject(stop.signal.reason);
  });
  return (ticket) =>
    new Promise((resolve, reject) => {
      stop.signal.throwIfAborted();
      waiting.add(reject);
      feeder.submit(ticket).then((result) => {
        waiting.delete(reject);
        resolve(result);
      });
    });
}
