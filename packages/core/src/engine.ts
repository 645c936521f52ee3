import { definePlugin, type Plugin } from "./declare/plugin.js";
import { Limits, type LimitValues } from "./limits.js";
import type { Context, JobOptions, Policy } from "./recipe/context.js";
import { Job } from "./recipe/job.js";
import { JobContext } from "./recipe/job-context.js";
import { type PluginEntry, toEntry } from "./registry/manifest.js";
import { Registry } from "./registry/registry.js";
import { Container } from "./services/container.js";
import { Log, Progress, Scheduler } from "./services/host.js";
import type { Provider } from "./services/token.js";
import * as standardSettings from "./vocabulary/settings.js";

export interface EngineOptions {
  /** Host services. They take precedence over those of any plugin. */
  readonly services?: readonly Provider[];
  /** Engines that are given the same `Limits` share one budget. */
  readonly limits?: Partial<LimitValues> | Limits;
  readonly policy?: Partial<Policy>;
  /** False keeps to plain code even where WebAssembly is available. */
  readonly simd?: boolean;
}

const DENY_ALL: Policy = { urls: false, pipes: false, delegates: false, documentFiles: false };

/** One instance: its plugins, services, limits and policy. Nothing is shared between two of them. */
export class Engine {
  readonly registry: Registry;
  readonly services: Container;
  readonly limits: Limits;
  readonly policy: Policy;
  readonly simd: boolean;

  constructor(plugins: readonly (Plugin | PluginEntry)[], options: EngineOptions = {}) {
    const kernel = definePlugin({ name: "kernel", stability: "primary", settings: Object.values(standardSettings) });
    const caller = definePlugin({ name: "caller", priority: Number.MAX_SAFE_INTEGER, provides: options.services });
    this.registry = new Registry([kernel, ...plugins, caller].map(toEntry));
    this.services = new Container(this.registry);
    this.limits = options.limits instanceof Limits ? options.limits : new Limits(options.limits);
    this.policy = { ...DENY_ALL, ...options.policy };
    this.simd = options.simd !== false && typeof WebAssembly === "object";
  }

  /** Runs `work` as one job. Images read in it can be used until it ends, when their files and caches are released. */
  async job<Result>(work: (context: Context) => Promise<Result>, options: JobOptions = {}): Promise<Result> {
    const { services } = this;
    const host = {
      scheduler: await services.use(Scheduler),
      log: await services.find(Log),
      progress: await services.find(Progress),
    };
    const job = new Job(host, options);
    return job.perform(() => work(new JobContext(this, job, {})));
  }
}
