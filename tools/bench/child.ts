// The process in which one library, or one probe, runs. It answers each message with one more run.
import { readFileSync, writeFileSync } from "node:fs";
import type { Library, Probe, Race } from "./scenario.js";
import { SCENARIOS } from "./scenarios/index.js";

export interface Assignment {
  readonly scenario: string;
  readonly inputs: readonly string[];
  /** Left out for a probe. */
  readonly contender?: string;
  readonly output?: string;
}

export interface Answer {
  readonly milliseconds?: number;
  readonly peakBytes?: number;
  readonly figure?: string;
  readonly error?: string;
}

const KIBIBYTE = 1024;

let job: (() => Promise<Uint8Array>) | undefined;

/** On Linux `maxRSS` starts at the parent's size, which would hide a smaller peak. */
function peakBytes(): number {
  const status = process.platform === "linux" ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS) * KIBIBYTE;
}

async function perform({ scenario: name, inputs, contender, output }: Assignment): Promise<Answer> {
  const scenario = SCENARIOS.find((candidate) => candidate.name === name);
  if (contender === undefined) return { figure: await (scenario as Probe).measure(inputs) };
  job ??= await ((scenario as Race).contenders[contender] as { library: Library }).library(inputs);
  const start = performance.now();
  const bytes = await job();
  const milliseconds = performance.now() - start;
  if (output) writeFileSync(output, bytes);
  return { milliseconds, peakBytes: peakBytes() };
}

process.on("disconnect", () => process.exit());
process.on("message", async (assignment: Assignment) => {
  process.send?.(await perform(assignment).catch((error) => ({ error: String(error) })));
});
