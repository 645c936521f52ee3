// Processor time at ten times the size, along each axis that an input can grow. A ratio near 100 is quadratic.
// Memory that is filled costs time, so it cannot outgrow these figures.
import { mkdtempSync, writeFileSync } from "node:fs";
import path from "node:path";
import { LONG_INPUTS } from "../long-inputs.js";
import { loadPixelwright } from "../peers.js";
import type { Probe } from "../scenario.js";

const FACTOR = 10;
const SUSPECT_RATIO = 15;
const RETRIES = 2;
const WORST_SHOWN = 5;
/** A shorter time is mostly the clock's noise. */
const LEAST_MICROSECONDS = 3000;
const GOAL = "Under 20";
/** Another project's engine does their work. */
const ENGINES = /^(avif|heic|jp2|jxl|webp|pdf|svg|delegate)$/;

interface Shape {
  readonly width: number;
  readonly height: number;
  readonly frames?: number;
  readonly attributes?: readonly (readonly [string, string])[];
}

const SMALL = { width: 8, height: 8 };
const AXES: Readonly<Record<string, (scale: number) => Shape>> = {
  pixels: (scale) => ({ width: Math.round(100 * Math.sqrt(scale)), height: Math.round(100 * Math.sqrt(scale)) }),
  width: (scale) => ({ width: 3000 * scale, height: 2 }),
  height: (scale) => ({ width: 2, height: 2000 * scale }),
  frames: (scale) => ({ ...SMALL, frames: 20 * scale }),
  comment: (scale) => ({ ...SMALL, attributes: [["comment", "a line\n".repeat(5000 * scale)]] }),
  attributes: (scale) => ({ ...SMALL, attributes: Array.from({ length: 500 * scale }, (_, n) => [`key${n}`, "a"]) }),
};

type Job = () => Promise<unknown>;
type Ratios = Map<string, number>;

async function timeOf(job: Job): Promise<number> {
  const before = process.cpuUsage();
  await job();
  const { user, system } = process.cpuUsage(before);
  return Math.max(user + system, LEAST_MICROSECONDS);
}

/** The larger job goes first, so that the smaller is not slowed by the compiler, and again if it may have been. */
async function ratioOf(jobAt: (scale: number) => Promise<Job>): Promise<number> {
  let larger = await timeOf(await jobAt(FACTOR));
  const smaller = await timeOf(await jobAt(1));
  for (let retry = 0; retry < RETRIES && larger > SUSPECT_RATIO * smaller; retry++) {
    larger = Math.min(larger, await timeOf(await jobAt(FACTOR)));
  }
  return larger / smaller;
}

function summary(ratios: Ratios): string {
  const worst = [...ratios].sort(([, a], [, b]) => b - a).slice(0, WORST_SHOWN);
  return `Worst of ${ratios.size}: ${worst.map(([name, ratio]) => `${name} ${ratio.toFixed(0)}`).join(", ")}`;
}

/** A format may refuse a shape or be unable to read its own files, but nothing else may go wrong. */
function skipRefusal(error: Error & { code?: string }): void {
  const isSlip = error.cause instanceof RangeError || error.cause instanceof TypeError;
  if (isSlip || error.name !== "PixelwrightError") throw error;
}

async function formatRatios(): Promise<string> {
  const { configure } = await loadPixelwright();
  const { makePicture } = await loadPixelwright("@pixelwright/testkit");
  const { read, engine } = configure({ limits: { threads: 1 } });
  const onWarning = (): void => {};
  const ratios: Ratios = new Map();
  for (const { name, write, read: reads, frames: holds, plugin } of engine.registry.formats) {
    if (write !== true || ENGINES.test(plugin.manifest.name)) continue;
    for (const [axis, shapeAt] of Object.entries(AXES)) {
      if (axis === "frames" && holds !== "many") continue;
      const files = new Map<number, Uint8Array>();
      const writing = async (scale: number): Promise<Job> => {
        const { width, height, frames = 1, attributes } = shapeAt(scale);
        const picture = makePicture({ width, height, metadata: { attributes: new Map(attributes) } });
        const chain = read(new Array(frames).fill(picture), { onWarning });
        return async () => files.set(scale, await chain.toBuffer(name));
      };
      const reading = async (scale: number): Promise<Job> => {
        const { width, height } = shapeAt(scale);
        const chain = read(files.get(scale), { format: name, size: `${width}x${height}`, onWarning });
        return () => chain.toBuffer("rgb");
      };
      try {
        ratios.set(`writing ${name} by ${axis}`, await ratioOf(writing));
        if (reads === true) ratios.set(`reading ${name} by ${axis}`, await ratioOf(reading));
      } catch (error) {
        skipRefusal(error as Error);
      }
    }
  }
  return summary(ratios);
}

async function parserRatios([parent]: readonly string[]): Promise<string> {
  const { configure } = await loadPixelwright();
  const { run } = configure({ limits: { threads: 1 }, policy: { documentFiles: true } });
  const ratios: Ratios = new Map();
  for (const [name, { count, make, command }] of Object.entries(LONG_INPUTS)) {
    const folder = mkdtempSync(path.join(parent, "growth-"));
    process.chdir(folder);
    const ratio = await ratioOf(async (scale) => {
      const [file, content] = make(count * scale);
      writeFileSync(file, content);
      const words = command?.(file, String(content)) ?? ["convert", file, "rgb:-"];
      return async () => {
        const { status, stderr } = await run(words, { environment: { MAGICK_CONFIGURE_PATH: folder } });
        if (status !== 0) throw new Error(`${name}: ${stderr}`);
      };
    });
    ratios.set(name, ratio);
  }
  return summary(ratios);
}

export const GROWTH: readonly Probe[] = [
  {
    name: "growth/formats",
    title: "Each reader and writer, at ten times the pixels, width, height, frames or text",
    goal: GOAL,
    inputs: async () => [],
    measure: formatRatios,
  },
  {
    name: "growth/parsers",
    title: "Ten times the chunks, tags, colours, points, statements or lines",
    goal: GOAL,
    inputs: async ({ folder }) => [folder],
    measure: parserRatios,
  },
];
