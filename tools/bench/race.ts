import { existsSync, mkdtempSync, statSync } from "node:fs";
import path from "node:path";
import { psnr } from "./psnr.js";
import { childRunner, commandRunner, type Runner } from "./runners.js";
import type { Race, Sources } from "./scenario.js";

export interface Result {
  readonly contender: string;
  /** The best round. */
  milliseconds: number;
  peakBytes?: number | undefined;
  outputBytes?: number;
  psnr?: number | undefined;
  error?: string | undefined;
}

interface Lane {
  readonly runner: Runner;
  readonly output: string;
  readonly result: Result;
}

/** Each round runs every contender once, so that a noisy moment on the machine falls on all alike. */
export async function runRace(race: Race, sources: Sources, rounds: number): Promise<Result[]> {
  const inputs = await race.inputs(sources);
  const lanes = Object.keys(race.contenders).map((contender) => laneFor(race, contender, inputs, sources));
  try {
    // Round 0 warms the file cache and starts the libraries.
    for (let round = 0; round <= rounds; round++) {
      for (const lane of lanes) await runLap(lane, round > 0);
    }
  } finally {
    for (const { runner } of lanes) runner.stop();
  }
  await judgeOutputs(race, lanes, sources);
  return lanes.map(({ result }) => result);
}

function laneFor(race: Race, contender: string, inputs: readonly string[], sources: Sources): Lane {
  const folder = mkdtempSync(path.join(sources.folder, "lane-"));
  const output = path.join(folder, `output.${race.suffix ?? "out"}`);
  const how = race.contenders[contender];
  const runner =
    "command" in how
      ? commandRunner(how.command(inputs, output), folder)
      : childRunner({ scenario: race.name, inputs, contender, output });
  return { runner, output, result: { contender, milliseconds: Number.POSITIVE_INFINITY } };
}

async function runLap({ runner, result }: Lane, counts: boolean): Promise<void> {
  if (result.error) return;
  const { milliseconds, peakBytes, error } = await runner.run();
  result.error = error;
  result.peakBytes = peakBytes ?? result.peakBytes;
  if (counts && milliseconds !== undefined) result.milliseconds = Math.min(result.milliseconds, milliseconds);
}

async function judgeOutputs(race: Race, lanes: readonly Lane[], sources: Sources): Promise<void> {
  if (race.suffix === undefined) return;
  const baseline = lanes.find(({ result }) => result.contender === race.baseline);
  const reference = await race.reference?.(sources, baseline?.output ?? "");
  for (const { output, result } of lanes.filter((lane) => !lane.result.error)) {
    result.outputBytes = statSync(output).size;
    if (reference && existsSync(reference)) result.psnr = await psnr(output, reference);
  }
}
