import {
  type Assistance,
  type Context,
  type Engine,
  executeHere,
  type Outcome,
  type Services,
  type Task,
  throwIfAborted,
} from "@pixelwright/core";
import { processorCount } from "../limits.js";
import { onAbort, unlessAborted } from "./abort.js";
import { blueprintOf, type Owner } from "./blueprint.js";
import type { Call, WorkerPool } from "./call.js";
import type { Blueprint } from "./protocol.js";
import { RemoteJob } from "./remote-job.js";
import { NotDelivered, Thread } from "./thread.js";

/** A thread takes about 40 ms to start and begins with cold code, so a process that runs once needs this much work. */
const WORTH_STARTING_ONCE_MILLISECONDS = 150;
/** A process that already runs its jobs on workers is likely to run more, and the thread will serve those too. */
const WORTH_STARTING_AGAIN_MILLISECONDS = 20;

/** Takes the thread on which a job is to run, or nothing if it will not run on one. */
type Waiter = (thread: Thread | undefined) => void;

/** The worker threads of one instance, started as they are needed. */
export class Pool implements WorkerPool {
  readonly #services: Services;
  readonly #environment: NodeJS.ProcessEnv;
  readonly #processors = processorCount();
  readonly #threads = new Set<Thread>();
  readonly #queue = new Set<Waiter>();
  #owner: Owner | undefined;
  /** Undefined once it is known that this instance can have no workers. */
  #blueprint: Blueprint | undefined;
  #lastId = 0;

  constructor(services: Services, environment: NodeJS.ProcessEnv) {
    this.#services = services;
    this.#environment = environment;
  }

  execute(task: Task, engine: Engine): Promise<Outcome> {
    const { recipe, ...slots } = task;
    return this.call({ argument: recipe, ...slots }, engine, () => executeHere(task, engine));
  }

  async call<Result>(call: Call, engine: Engine, here: () => Promise<Result>): Promise<Result> {
    this.#adopt(engine);
    throwIfAborted(call.signal);
    const holdsImages = Object.values(call.inputs ?? {}).some(Array.isArray);
    if (holdsImages || this.#size === 0) return here();
    try {
      return (await this.#enqueue(call)) as Result;
    } catch (error) {
      if (error instanceof NotDelivered) return here();
      throw error;
    }
  }

  assist(request: Assistance, context: Context): Promise<void> {
    this.#adopt(context);
    return this.#recruit(request, WORTH_STARTING_ONCE_MILLISECONDS);
  }

  /** A service is made before it can know its engine, so the first use tells it. */
  #adopt({ registry, limits, policy, simd }: Owner): void {
    if (this.#owner) return;
    this.#owner = { registry, limits, policy, simd };
    this.#blueprint = blueprintOf(this.#owner, this.#environment);
  }

  get #size(): number {
    if (!this.#owner || !this.#blueprint) return 0;
    return Math.floor(Math.min(this.#owner.limits.values.threads, this.#processors));
  }

  #enqueue(call: Call): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const waiter: Waiter = (thread) => {
        this.#queue.delete(waiter);
        stopListening();
        if (thread) resolve(this.#perform(call, thread));
        else reject(new NotDelivered("no thread took the job"));
      };
      // The calling thread then reports the abort, as it would for any job.
      const stopListening = onAbort(call.signal, () => waiter(undefined));
      this.#queue.add(waiter);
      this.#dispatch();
    });
  }

  async #perform(call: Call, thread: Thread): Promise<unknown> {
    throwIfAborted(call.signal);
    const job = new RemoteJob(++this.#lastId, call, () => thread.update());
    const result = await thread.perform(job);
    await unlessAborted(job.written, call.signal);
    return result;
  }

  #dispatch(): void {
    for (const waiter of this.#queue) {
      const free = [...this.#threads].filter((thread) => !thread.isBusy);
      const isFull = this.#threads.size - free.length >= this.#size;
      if (isFull && this.#size > 0) return;
      waiter(isFull ? undefined : (free.find((thread) => thread.isIdle) ?? free[0] ?? this.#start()));
    }
  }

  async #recruit(request: Assistance, worthStarting: number, caller?: Thread): Promise<void> {
    const others = [...this.#threads].filter((thread) => thread !== caller);
    const helpers = others.filter((thread) => thread.isIdle);
    const atWork = 1 + others.length - helpers.length;
    const wanted = Math.min(request.helpers, this.#size - atWork);
    while (helpers.length < wanted && request.milliseconds >= worthStarting * (helpers.length + 1)) {
      const started = this.#start();
      if (!started) break;
      helpers.push(started);
    }
    await Promise.all(helpers.slice(0, Math.max(0, wanted)).map((thread) => thread.assist(request)));
  }

  #start(): Thread | undefined {
    if (!this.#owner || !this.#blueprint) return undefined;
    try {
      const thread = new Thread(this.#blueprint, {
        limits: this.#owner.limits,
        services: this.#services,
        assistThread: (request, caller) => this.#recruit(request, WORTH_STARTING_AGAIN_MILLISECONDS, caller),
        onChange: (changed) => this.#onChange(changed),
      });
      this.#threads.add(thread);
      return thread;
    } catch {
      // Node's permission model, for one, forbids workers. The calling thread does the work.
      this.#blueprint = undefined;
      return undefined;
    }
  }

  #onChange(thread: Thread): void {
    if (!thread.isAlive) this.#threads.delete(thread);
    // A bundle has no worker module beside it, and no later thread would fare better.
    if (thread.state === "stillborn") this.#blueprint = undefined;
    this.#dispatch();
  }
}
