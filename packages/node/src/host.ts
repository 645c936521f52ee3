import type { Deflate } from "@pixelwright/compress";
import {
  Configuration,
  definePlugin,
  defineToken,
  Executor,
  Files,
  FontFiles,
  type Plugin,
  type Provider,
  provide,
  Scheduler,
  Threads,
} from "@pixelwright/core";
import { createConfiguration } from "./configuration.js";
import { createFiles } from "./files.js";
import { type PartialFiles, processPartialFiles } from "./partial-files.js";
import { scheduler } from "./scheduler.js";
import { stabilityProvider } from "./stability.js";
import { WorkerPool } from "./threads/call.js";

/** Above the portable fallbacks, and below any plugin that means to replace a service. */
const HOST_PRIORITY = -1;
/** Tokens are compared by id, so start-up need not load the package that declares this one. */
const DEFLATE = defineToken<Deflate>("deflate");

/** What the pool does for each of its workers. */
interface PoolLink {
  readonly threads: Threads;
  readonly partialFiles: PartialFiles;
}

let poolLink: PoolLink | undefined;

/** From now on every engine on this thread runs its recipes here, and asks the pool for other threads. */
export function becomePoolWorker(link: PoolLink): void {
  poolLink = link;
}

function threadProviders(environment: NodeJS.ProcessEnv): Provider[] {
  const link = poolLink;
  if (link) return [provide(Threads, () => link.threads)];
  return [
    provide(WorkerPool, async (services) => new (await import("./threads/pool.js")).Pool(services, environment)),
    provide(Executor, (services) => services.use(WorkerPool)),
    provide(Threads, (services) => services.use(WorkerPool)),
  ];
}

/** The services that Node gives an instance. */
export function nodeHost(environment: NodeJS.ProcessEnv = process.env): Plugin {
  return definePlugin({
    name: "node",
    summary: "Files, temporary space and threads from Node.",
    priority: HOST_PRIORITY,
    stability: "primary",
    provides: [
      provide(DEFLATE, async () => (await import("./deflate.js")).default),
      stabilityProvider(environment),
      provide(Configuration, () => createConfiguration(environment)),
      provide(Files, () => createFiles(environment, poolLink?.partialFiles ?? processPartialFiles)),
      provide(FontFiles, async () => (await import("./font-files.js")).findFontFiles(environment)),
      provide(Scheduler, () => scheduler),
      ...threadProviders(environment),
    ],
  });
}
