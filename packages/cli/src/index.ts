export { catalogueProvider } from "./catalogue-provider.js";
export { type MainOptions, main } from "./main.js";
export { type RunOptions, type RunResult, runWith } from "./run.js";
