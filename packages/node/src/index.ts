export { type Discovery, discoverPlugins, type FoundPlugin } from "./discovery.js";
export { nodeHost } from "./host.js";
export { createNodeLibrary, type NodeResults } from "./library.js";
export { describeLimits, type LimitDescription, limitsFromEnvironment, parseLimit } from "./limits.js";
export { type Call, type ThreadFunction, type ThreadScope, WorkerPool } from "./threads/call.js";
