export { coverageOf } from "./coverage.js";
export { readPaths } from "./resources.js";
