import { setTimeout as sleep } from "node:timers/promises";
import type { Queue } from "bullmq";
import type { Entry, Ledger } from "./ledger.js";
import type { Ticket } from "./ticket.js";

/** A poll asks about every pending ticket, so the more there are, the longer the pause, between these two. */
const POLL_MILLISECONDS = { least: 25, most: 200 };
/** A ticket with no outcome is queued again this often, which does nothing unless the queue has lost it. */
const REQUEUE_MILLISECONDS = 15_000;

export interface Result extends Entry {
  /** Whether an earlier run had already done it. */
  readonly wasDone: boolean;
}

interface Pending {
  readonly ticket: Ticket;
  readonly result: Promise<Result>;
  resolve(result: Result): void;
  queuedAt: number | undefined;
}

/** Queues tickets in batches and watches the ledger for their outcomes. Polling, unlike events, survives any outage. */
export class Feeder {
  readonly #queue: Queue<Ticket>;
  readonly #ledger: Ledger;
  /** By run, and then by id. */
  readonly #pending = new Map<string, Map<string, Pending>>();

  constructor(queue: Queue<Ticket>, ledger: Ledger) {
    this.#queue = queue;
    this.#ledger = ledger;
  }

  submit(ticket: Ticket): Promise<Result> {
    const run = this.#pending.get(ticket.run) ?? new Map<string, Pending>();
    this.#pending.set(ticket.run, run);
    const known = run.get(ticket.id);
    if (known) return known.result;
    let resolve: Pending["resolve"] = () => {};
    const result = new Promise<Result>((settle) => {
      resolve = settle;
    });
    run.set(ticket.id, { ticket, result, resolve, queuedAt: undefined });
    return result;
  }

  async feed(stop: AbortSignal): Promise<void> {
    while (!stop.aborted) {
      const asked = [...this.#pending.values()].reduce((total, pending) => total + pending.size, 0);
      for (const [run, pending] of this.#pending) if (pending.size > 0) await this.#advance(run, pending);
      await sleep(Math.min(POLL_MILLISECONDS.most, Math.max(POLL_MILLISECONDS.least, asked)));
    }
  }

  async #advance(run: string, pending: Map<string, Pending>): Promise<void> {
    const items = [...pending.values()];
    const { generation, entries } = await this.#ledger.entries(
      run,
      items.map(({ ticket }) => ticket.id),
    );
    if (generation === null) await this.#ledger.open(run);
    const due: Pending[] = [];
    for (const [index, item] of items.entries()) {
      const entry = entries[index];
      const isNew = item.queuedAt === undefined;
      const isSettled = entry !== undefined && entry.moves === undefined;
      if (isSettled && !(isNew && entry.error)) {
        pending.delete(item.ticket.id);
        item.resolve({ ...entry, wasDone: isNew });
      } else if (Date.now() - (item.queuedAt ?? 0) > REQUEUE_MILLISECONDS) {
        // What failed in an earlier run gets one more try, since its cause may have been mended.
        if (isSettled) await this.#ledger.forget(item.ticket);
        item.queuedAt = Date.now();
        due.push(item);
      }
    }
    if (due.length > 0) await this.#enqueue(due);
  }

  async #enqueue(items: readonly Pending[]): Promise<void> {
    const jobs = items.map(({ ticket }) => ({
      name: "file",
      data: ticket,
      opts: { jobId: `file-${ticket.id}`, removeOnComplete: true, removeOnFail: true },
    }));
    try {
      await this.#queue.addBulk(jobs);
    } catch (error) {
      // After an outage ioredis sends single commands again, but gives up a batch that was partly answered.
      if ((error as Error).name !== "AbortError") throw error;
      for (const item of items) item.queuedAt = 0;
    }
  }
}
