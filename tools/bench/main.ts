import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { sourcesIn } from "./inputs.js";
import { installPeers } from "./peers.js";
import { runRace } from "./race.js";
import { describeMachine, PROBE_HEADINGS, RACE_HEADINGS, type Row, raceRows, table } from "./report.js";
import { buildChild, childRunner } from "./runners.js";
import type { Probe, Race, Scenario, Sources } from "./scenario.js";
import { SCENARIOS } from "./scenarios/index.js";

const USUAL_ROUNDS = 20;

const { values: options, positionals: patterns } = parseArgs({
  allowPositionals: true,
  options: {
    photo: { type: "string" },
    alpha: { type: "string" },
    rounds: { type: "string" },
    list: { type: "boolean" },
  },
});

const groupOf = ({ name }: Scenario): string => name.split("/")[0];
/** npm runs a script in the package's folder, wherever the user stood. */
const fromUser = (file: string | undefined): string | undefined =>
  file && path.resolve(process.env.INIT_CWD ?? "", file);

function complain(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

async function race(scenario: Race, sources: Sources): Promise<Row[]> {
  const results = await runRace(scenario, sources, Number(options.rounds ?? scenario.rounds ?? USUAL_ROUNDS));
  for (const { contender, error } of results) if (error) complain(`  ${contender} failed: ${error}`);
  return raceRows(scenario, results);
}

async function probe(scenario: Probe, sources: Sources): Promise<Row> {
  const runner = childRunner({ scenario: scenario.name, inputs: await scenario.inputs(sources) });
  const { figure = "failed", error } = await runner.run().finally(runner.stop);
  if (error) complain(`  failed: ${error}`);
  return [scenario.title, figure, scenario.goal];
}

async function runGroup(group: string, scenarios: readonly Scenario[], sources: Sources): Promise<void> {
  const races: Row[] = [];
  const probes: Row[] = [];
  for (const scenario of scenarios) {
    console.error(scenario.name);
    if ("measure" in scenario) probes.push(await probe(scenario, sources));
    else races.push(...(await race(scenario, sources)));
  }
  console.log(`\n### ${group[0].toUpperCase()}${group.slice(1)}`);
  if (races.length > 0) console.log(`\n${table(RACE_HEADINGS, races)}`);
  if (probes.length > 0) console.log(`\n${table(PROBE_HEADINGS, probes)}`);
}

async function runAll(scenarios: readonly Scenario[]): Promise<void> {
  installPeers();
  buildChild();
  const folder = mkdtempSync(path.join(tmpdir(), "pixelwright-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  process.on("SIGINT", () => process.exit(1));
  const sources = await sourcesIn(folder, { photo: fromUser(options.photo), alpha: fromUser(options.alpha) });
  console.log(describeMachine());
  for (const group of new Set(scenarios.map(groupOf))) {
    const members = scenarios.filter((scenario) => groupOf(scenario) === group);
    await runGroup(group, members, sources);
  }
}

const chosen = SCENARIOS.filter(
  ({ name }) => patterns.length === 0 || patterns.some((text) => new RegExp(text).test(name)),
);
if (chosen.length === 0) complain(`no scenario matches ${patterns.join(" or ")}; --list shows their names`);
else if (!/^[1-9]\d*$/.test(options.rounds ?? "1")) complain(`--rounds: expected a count, found ${options.rounds}`);
else if (options.list) for (const { name, title } of chosen) console.log(`${name}: ${title}`);
else await runAll(chosen);
