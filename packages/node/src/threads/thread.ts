import type { Worker } from "node:worker_threads";
import {
  type Assistance,
  Catalogue,
  type Limits,
  Log,
  messageOf,
  PixelwrightError,
  Progress,
  type Services,
  throwIfAborted,
} from "@pixelwright/core";
import { processPartialFiles, removeQuietly } from "../partial-files.js";
import { onAbort } from "./abort.js";
import { Channel } from "./channel.js";
import type { Blueprint, PoolMethods, WorkerData, WorkerMethods } from "./protocol.js";
import type { RemoteJob } from "./remote-job.js";

/** An aborted job that has not stopped after this long is stuck in one call, which only ending its thread can stop. */
const ABORT_GRACE_MILLISECONDS = 1000;
/** Ending a helper fails the job that it helps, so that job gets this many graces in which to finish without it. */
const GRACES_FOR_HELPED_JOB = 30;
/** A thread that has had no work for this long is ended, so that a forgotten instance holds no memory. */
const IDLE_MILLISECONDS = 30_000;

/** The work never reached a running thread, so it is safe to do it elsewhere. */
export class NotDelivered extends Error {}

export interface ThreadHost {
  readonly limits: Limits;
  readonly services: Services;
  /** Finds help for the job that runs on `thread`. */
  assistThread(request: Assistance, thread: Thread): Promise<void>;
  /** The thread has become free, or has ended. */
  onChange(thread: Thread): void;
}

/** One worker, as its pool sees it. */
export class Thread {
  /** `stillborn` is a thread that ended before it could take work. */
  state: "starting" | "running" | "ended" | "stillborn" = "starting";
  readonly #host: ThreadHost;
  readonly #worker: Worker;
  readonly #channel: Channel<WorkerMethods, PoolMethods>;
  readonly #jobs = new Map<number, RemoteJob>();
  readonly #partialFiles = new Set<string>();
  readonly #idleTimer = setTimeout(() => this.#endIfIdle(), IDLE_MILLISECONDS).unref();
  #assists = 0;

  constructor(blueprint: Blueprint, host: ThreadHost) {
    const threads = process.getBuiltinModule("node:worker_threads");
    const workerData: WorkerData = { ...blueprint, ledger: host.limits.share() };
    // A worker that is started from a file fails when it inherits the process's --input-type.
    const script = `import(${JSON.stringify(new URL("./threads/worker.js", import.meta.url).href)})`;
    this.#host = host;
    this.#worker = new threads.Worker(script, { eval: true, workerData, env: threads.SHARE_ENV });
    this.#channel = new Channel(this.#worker, this.#methods());
    let cause: unknown;
    this.#worker.on("error", (error) => {
      cause = error;
    });
    this.#worker.on("exit", (status) => {
      host.limits.reclaim(workerData.ledger);
      this.#bury(cause, status);
    });
  }

  get isAlive(): boolean {
    return this.state === "starting" || this.state === "running";
  }

  /** Helping another thread does not count, since a job of its own comes first. */
  get isBusy(): boolean {
    return [...this.#jobs.values()].some((job) => job.isOverdue || !job.isStalled);
  }

  get isIdle(): boolean {
    return this.#assists === 0 && !this.isBusy;
  }

  /** An aborted job fails within the grace, whether or not its thread can be ended. */
  perform(job: RemoteJob): Promise<unknown> {
    const { signal } = job.call;
    const outcome = new Promise((resolve, reject) => {
      let grace: NodeJS.Timeout | undefined;
      const stopListening = onAbort(signal, () => {
        this.#channel.tell("abort", job.id);
        grace = setInterval(() => {
          job.gracesSpent++;
          if (this.#isExpendable(job)) this.#end();
          else reject(new Error("the job's thread has other work"));
        }, ABORT_GRACE_MILLISECONDS);
      });
      this.#jobs.set(job.id, job);
      const forget = (): void => {
        stopListening();
        clearInterval(grace);
        this.#jobs.delete(job.id);
        this.update();
      };
      this.#deliver(job).finally(forget).then(resolve, reject);
    });
    return outcome.catch((error) => {
      throwIfAborted(signal);
      throw error;
    });
  }

  async assist(request: Assistance): Promise<void> {
    this.#assists++;
    this.#worker.ref();
    try {
      await this.#channel.ask("assist", { ...request, limits: this.#host.limits.values });
    } catch (error) {
      if (!(error instanceof NotDelivered)) throw error;
    } finally {
      this.#assists--;
      this.update();
    }
  }

  /** Only a thread that is at work keeps the process alive. */
  update(): void {
    if (this.isIdle) this.#worker.unref();
    else this.#worker.ref();
    if (this.isAlive) this.#idleTimer.refresh();
    this.#host.onChange(this);
  }

  async #deliver(job: RemoteJob): Promise<unknown> {
    const { order, transfer } = job.toOrder(this.#host.limits.values);
    this.#worker.ref();
    try {
      return this.#channel.ask("perform", order, transfer);
    } catch (cause) {
      throw new NotDelivered("the job cannot be cloned", { cause });
    }
  }

  #methods(): PoolMethods {
    const { services } = this.#host;
    const jobOf = (order: number): RemoteJob => this.#jobs.get(order) as RemoteJob;
    return {
      ready: () => {
        if (this.state === "starting") this.state = "running";
      },
      read: ({ order, slot, offset }) => jobOf(order).read(slot, offset),
      write: ({ order, slot, bytes }) => jobOf(order).write(slot, bytes),
      assist: (request) => this.#host.assistThread(request, this),
      addPartialFile: (file) => {
        this.#partialFiles.add(file);
        processPartialFiles.add(file);
      },
      deletePartialFile: (file) => {
        this.#partialFiles.delete(file);
        processPartialFiles.delete(file);
      },
      warn: async (message) => (await services.use(Log)).warn(message),
      debug: async (entry) => (await services.use(Log)).debug(...entry),
      progress: async (report) => (await services.use(Progress))(...report),
      catalogue: () => services.use(Catalogue),
    };
  }

  /** Whether ending the thread would cost no other job its work. */
  #isExpendable({ gracesSpent }: RemoteJob): boolean {
    const isHelping = this.#assists > 0 && gracesSpent < GRACES_FOR_HELPED_JOB;
    return !isHelping && [...this.#jobs.values()].every((job) => job.isOverdue);
  }

  #endIfIdle(): void {
    if (this.#jobs.size === 0 && this.#assists === 0) this.#end();
  }

  #end(): void {
    this.state = "ended";
    void this.#worker.terminate();
    this.#host.onChange(this);
  }

  #bury(cause: unknown, status: number): void {
    this.state = this.state === "starting" ? "stillborn" : "ended";
    clearTimeout(this.#idleTimer);
    for (const file of this.#partialFiles) {
      removeQuietly(file);
      processPartialFiles.delete(file);
    }
    const isOutOfMemory = (cause as NodeJS.ErrnoException | undefined)?.code === "ERR_WORKER_OUT_OF_MEMORY";
    const how = cause === undefined ? `it exited with status ${status}` : messageOf(cause);
    const code = isOutOfMemory ? "limit" : "io";
    const death = new PixelwrightError(code, `the job's worker thread died: ${how}`, { cause });
    this.#channel.fail(this.state === "stillborn" ? new NotDelivered(how, { cause }) : death);
    this.#host.onChange(this);
  }
}
