import {
  defineToken,
  type Engine,
  type Executor,
  type JobOptions,
  type PluginEntry,
  type Threads,
} from "@pixelwright/core";

/** Work for a thread of the pool. Its argument and its result cross by structured cloning. */
export interface Call extends Omit<JobOptions, "onWarning"> {
  /** The URL of a module whose default export is a `ThreadFunction`. Left out, the argument is a recipe. */
  readonly module?: string;
  readonly argument: unknown;
}

/** What a call finds on the thread that runs it. */
export interface ThreadScope extends Omit<JobOptions, "onWarning"> {
  /** A twin of the caller's engine, which counts against the same limits. */
  readonly engine: Engine;
  readonly plugins: readonly PluginEntry[];
}

export type ThreadFunction<Argument, Result> = (argument: Argument, scope: ThreadScope) => Promise<Result>;

/** An instance's worker threads. */
export interface WorkerPool extends Executor, Threads {
  /** Runs `call` on a worker, or `here` on this thread when the engine or the call cannot cross to one. */
  call<Result>(call: Call, engine: Engine, here: () => Promise<Result>): Promise<Result>;
}
export const WorkerPool = defineToken<WorkerPool>("worker-pool");
