import { readFileSync } from "node:fs";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout as delay } from "node:timers/promises";
import { made, photoOfSize } from "../inputs.js";
import { loadPixelwright } from "../peers.js";
import { duration, megabytes } from "../report.js";
import type { Probe } from "../scenario.js";

const LARGE_JOBS = 8;
const LARGE_MEGAPIXELS = 24;
const NANOSECONDS_PER_MILLISECOND = 1e6;
const SETTLING_MILLISECONDS = 10;

const SMALL_JOBS = 2000;
const SMALL_WIDTH = 640;
const JOBS_AT_ONCE = 4;
const QUARTERS = 4;

async function longestStall([input]: readonly string[]): Promise<string> {
  const { read } = await loadPixelwright();
  const bytes = readFileSync(input);
  const chain = read(bytes).resize("75%").rotate(90);
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  // The monitor sees nothing until its own timer has fired once.
  await delay(SETTLING_MILLISECONDS);
  await Promise.all(Array.from({ length: LARGE_JOBS }, () => chain.toBuffer("jpeg")));
  await delay(SETTLING_MILLISECONDS);
  return duration(delays.max / NANOSECONDS_PER_MILLISECOND);
}

async function memoryByQuarter([input]: readonly string[]): Promise<string> {
  const { read } = await loadPixelwright();
  const chain = read(readFileSync(input)).resize("50%").rotate(90);
  const peaks = new Array<number>(QUARTERS).fill(0);
  for (let done = 0; done < SMALL_JOBS; done += JOBS_AT_ONCE) {
    await Promise.all(Array.from({ length: JOBS_AT_ONCE }, (_, index) => chain.toBuffer(index % 2 ? "png" : "jpeg")));
    const quarter = Math.floor((done * QUARTERS) / SMALL_JOBS);
    peaks[quarter] = Math.max(peaks[quarter], process.memoryUsage.rss());
  }
  return peaks.map(megabytes).join(", ");
}

export const SERVER: readonly Probe[] = [
  {
    name: "server/stall",
    title: `Longest stall of the event loop, ${LARGE_JOBS} jobs of ${LARGE_MEGAPIXELS} megapixels`,
    goal: "Under 50 ms",
    inputs: async (sources) => [await photoOfSize(sources, LARGE_MEGAPIXELS)],
    measure: longestStall,
  },
  {
    name: "server/memory",
    title: `Peak memory in each quarter of ${SMALL_JOBS} jobs`,
    goal: "Flat",
    inputs: async (sources) => [
      await made(sources, "small.jpg", (file, sharp) => sharp(sources.photo).resize(SMALL_WIDTH).toFile(file)),
    ],
    measure: memoryByQuarter,
  },
];
