import { spawnSync } from "node:child_process";
import os from "node:os";
import { GM } from "./commands.js";
import { PEER_VERSIONS } from "./peers.js";
import type { Result } from "./race.js";
import type { Race } from "./scenario.js";

export type Row = readonly string[];

export const RACE_HEADINGS: Row = ["Job", "Program", "Time", "Ratio", "Output", "PSNR", "Peak memory", "Goal"];
export const PROBE_HEADINGS: Row = ["Job", "Figure", "Goal"];

const KILOBYTE = 1e3;
const MEGABYTE = 1e6;
const SHOWS_TENTHS_BELOW = 100;

export const megabytes = (bytes: number): string => `${Math.round(bytes / MEGABYTE)} MB`;
export const duration = (time: number): string => `${time.toFixed(time < SHOWS_TENTHS_BELOW ? 1 : 0)} ms`;

function fidelity(decibels: number | undefined): string {
  if (decibels === undefined) return "";
  return Number.isFinite(decibels) ? `${decibels.toFixed(1)} dB` : "exact";
}

export function raceRows(race: Race, results: readonly Result[]): Row[] {
  const baseline = results.find(({ contender, error }) => contender === race.baseline && !error);
  return results.map(({ contender, milliseconds, outputBytes, psnr, peakBytes, error }, index) => {
    const [title, goal] = index === 0 ? [race.title, race.goal] : ["", ""];
    if (error) return [title, contender, "failed", "", "", "", "", goal];
    return [
      title,
      contender,
      duration(milliseconds),
      baseline ? (milliseconds / baseline.milliseconds).toFixed(2) : "",
      outputBytes === undefined ? "" : `${(outputBytes / KILOBYTE).toFixed(1)} kB`,
      fidelity(psnr),
      peakBytes === undefined ? "" : megabytes(peakBytes),
      goal,
    ];
  });
}

/** Markdown, padded as the formatter would pad it. */
export function table(headings: Row, rows: readonly Row[]): string {
  const widths = headings.map((_, column) => Math.max(...[headings, ...rows].map((row) => row[column].length)));
  const line = (row: Row): string => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  return [headings, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}

export function describeMachine(): string {
  const gm = /^GraphicsMagick \S+/.exec(spawnSync(GM, ["version"], { encoding: "utf8" }).stdout ?? "")?.[0];
  const peers = Object.entries(PEER_VERSIONS).map((peer) => peer.join(" "));
  const programs = [`Node ${process.versions.node}`, ...peers, gm ?? "no gm"].join(", ");
  return `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${os.type()} ${os.arch()}; ${programs}.`;
}
