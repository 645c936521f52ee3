import { type ChildProcess, fork, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { ROOT } from "../build/workspace.js";
import type { Answer, Assignment } from "./child.js";

/** Runs one contender's job again and again. */
export interface Runner {
  run(): Promise<Answer>;
  stop(): void;
}

/** Two folders below the root, like the sources, since they find the root from their own place. */
const CHILD = path.join(ROOT, ".cache/bench/child.mjs");
const GNU_TIME = "/usr/bin/time";
const KIBIBYTE = 1024;

/** Extra certificates add tens of milliseconds to every start of Node. */
const { NODE_EXTRA_CA_CERTS: _, ...ENVIRONMENT } = process.env;

/** Compiled ahead, so that no TypeScript loader counts toward a library's memory. */
export function buildChild(): void {
  const entryPoints = [path.join(import.meta.dirname, "child.ts")];
  buildSync({ entryPoints, outfile: CHILD, bundle: true, packages: "external", platform: "node", format: "esm" });
}

export function childRunner(assignment: Assignment): Runner {
  const child = fork(CHILD, { execArgv: [], env: ENVIRONMENT });
  return { run: () => ask(child, assignment), stop: () => child.kill() };
}

function ask(child: ChildProcess, assignment: Assignment): Promise<Answer> {
  return new Promise((resolve) => {
    const onExit = (status: number | null, signal: string | null): void =>
      resolve({ error: `its process ended with ${signal ?? status}` });
    child.once("exit", onExit);
    child.once("message", (answer: Answer) => {
      child.off("exit", onExit);
      resolve(answer);
    });
    child.send(assignment);
  });
}

/** The first run, which is never timed, goes through GNU time for its peak memory. */
export function commandRunner(words: readonly string[], folder: string): Runner {
  const report = path.join(folder, "peak.txt");
  let takesPeak = process.platform === "linux" && existsSync(GNU_TIME);
  const run = async (): Promise<Answer> => {
    if (!takesPeak) return timed(words);
    takesPeak = false;
    const answer = timed([GNU_TIME, "-f", "%M", "-o", report, ...words]);
    return answer.error ? answer : { ...answer, peakBytes: Number(readFileSync(report, "utf8")) * KIBIBYTE };
  };
  return { run, stop: () => {} };
}

function timed([program, ...words]: readonly string[]): Answer {
  const start = performance.now();
  const { status, error, stderr } = spawnSync(program, words, {
    env: ENVIRONMENT,
    stdio: ["ignore", "ignore", "pipe"],
  });
  const milliseconds = performance.now() - start;
  if (status === 0) return { milliseconds };
  return { error: error?.message ?? (String(stderr).split("\n")[0] || `it ended with status ${status}`) };
}
