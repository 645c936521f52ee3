// Reading a damaged file under caps on time and memory.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { PixelwrightError } from "@pixelwright/core";
import { assertIsNoCrash, REFUSALS, withinTime } from "../fuzzing.js";
import { assertIndexesFit } from "../raster.js";
import { about } from "../runner.js";
import type { File, Reading, ReadOptions, Subject } from "./subject.js";

const MEBIBYTE = 2 ** 20;
/** A damaged header may claim any size. Beyond these, a coder must refuse it before it allocates. */
export const TIGHT_LIMITS = { pixels: 2 ** 18, frames: 64, memory: 32 * MEBIBYTE };
export const MOST_BYTES = 256 * MEBIBYTE;

/** One or the other. */
export interface Outcome {
  readonly reading?: Reading;
  readonly refusal?: PixelwrightError;
}

/** Rejects when the coder fails in any way but a refusal. */
export async function outcomeOf(subject: Subject, file: File, options: ReadOptions): Promise<Outcome> {
  try {
    return { reading: await subject.read(file, options) };
  } catch (error) {
    if (!(error instanceof PixelwrightError && REFUSALS.includes(error.code))) throw error;
    if (!subject.options.foreignErrors) assertIsNoCrash(error);
    return { refusal: error };
  }
}

export async function readDamaged(subject: Subject, file: File, options: ReadOptions = {}): Promise<Outcome> {
  const before = process.memoryUsage().arrayBuffers;
  const outcome = await withinTime((signal) => outcomeOf(subject, file, { limits: TIGHT_LIMITS, signal, ...options }));
  const bytes = process.memoryUsage().arrayBuffers - before;
  assert(bytes < MOST_BYTES, `reading allocated ${bytes} bytes; check context.limits first`);
  outcome.reading?.frames.forEach(assertIndexesFit);
  return outcome;
}

/** The outcome in words, without its pixels. */
export function describe({ reading, refusal }: Outcome): string {
  const layouts = reading?.frames.map(({ layout }) => Object.values(layout));
  return refusal?.reason ?? `${layouts} ${reading?.warnings}`;
}

type Attempt = <Result>(file: File, damage: string, check: () => Promise<Result>) => Promise<Result>;

/** Saves each file before it is tried, so that one that fails or hangs the process is not lost. */
export async function withEvidence(subject: Subject, work: (attempt: Attempt) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(path.join(tmpdir(), "pixelwright-fuzz-"));
  const saved = path.join(folder, `input.${subject.format.name.toLowerCase()}`);
  await work((file, damage, check) => {
    writeFileSync(saved, file.bytes);
    return about(`${file.label}, ${damage} and saved as ${saved}`, check);
  });
  rmSync(folder, { recursive: true });
}
