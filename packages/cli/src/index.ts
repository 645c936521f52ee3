export { main } from "./main.js";
export { type RunOptions, type RunResult, runWith } from "./run.js";
