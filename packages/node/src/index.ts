export type { FoundPlugin } from "./discovery/read-plugin.js";
export { type Discovery, discoverPlugins } from "./discovery.js";
export { nodeHost } from "./host.js";
export { createNodeLibrary, type NodeResults } from "./library.js";
export { describeLimits, type LimitDescription, limitsFromEnvironment, parseLimit } from "./limits.js";
export { type Call, type ThreadScope, WorkerPool } from "./threads/call.js";
