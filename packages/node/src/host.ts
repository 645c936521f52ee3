import type { Deflate } from "@pixelwright/compress";
import { Configuration, definePlugin, defineToken, Files, type Plugin, provide, Scheduler } from "@pixelwright/core";
import { createConfiguration } from "./configuration.js";
import { createFiles } from "./files.js";

/** Above the portable fallbacks, and below any plugin that means to replace a service. */
const HOST_PRIORITY = -1;
/** Tokens are compared by id, so start-up need not load the package that declares this one. */
const DEFLATE = defineToken<Deflate>("deflate");

/** The services that Node gives an instance. */
export function nodeHost(environment: NodeJS.ProcessEnv = process.env): Plugin {
  return definePlugin({
    name: "node",
    summary: "Files, temporary space and scheduling from Node.",
    priority: HOST_PRIORITY,
    stability: "primary",
    provides: [
      provide(DEFLATE, async () => (await import("./deflate.js")).default),
      provide(Configuration, () => createConfiguration(environment)),
      provide(Files, () => createFiles(environment)),
      provide(Scheduler, () => ({ nextTurn: () => new Promise<void>((resolve) => setImmediate(resolve)) })),
    ],
  });
}
