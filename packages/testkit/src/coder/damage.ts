import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { PixelwrightError } from "@pixelwright/core";
import { assertIsNoCrash, longRun, REFUSALS, withinTime } from "../fuzzing.js";
import { mutate } from "../random.js";
import { assertIndexesFit, isStartOf } from "../raster.js";
import { about } from "../runner.js";
import type { File, Reading, Subject } from "./subject.js";

const MEBIBYTE = 2 ** 20;
/** A damaged header may claim any size. Beyond these, a coder must refuse it before it allocates. */
const LIMITS = { pixels: 2 ** 18, frames: 64, memory: 32 * MEBIBYTE };
const MOST_BYTES = 256 * MEBIBYTE;
/** Ends a read that waits or loops for ever. It is long because a busy machine stretches the clock. */
const PATIENCE_MILLISECONDS = 30_000;
const CUTS_IN_FILE = 12;
const CUTS_NEAR_ENDS = [1, 2, 5];

function assertIsRefusal(error: unknown, { options }: Subject): void {
  if (!(error instanceof PixelwrightError && REFUSALS.includes(error.code))) throw error;
  if (!options.foreignErrors) assertIsNoCrash(error);
}

/** Resolves to undefined when the coder refuses the file, and fails when it does so badly or spends too much. */
async function readDamaged(subject: Subject, file: File): Promise<Reading | undefined> {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), PATIENCE_MILLISECONDS);
  const before = process.memoryUsage().arrayBuffers;
  const reading = await withinTime(() =>
    subject
      .read(file, { limits: LIMITS, signal: patience.signal })
      .catch((error) => void assertIsRefusal(error, subject))
      .finally(() => clearTimeout(timer)),
  );
  const bytes = process.memoryUsage().arrayBuffers - before;
  assert(bytes < MOST_BYTES, `reading allocated ${bytes} bytes; check context.limits first`);
  reading?.frames.forEach(assertIndexesFit);
  return reading;
}

function cutLengths(length: number): number[] {
  const spread = Array.from({ length: CUTS_IN_FILE }, (_, index) => Math.floor((length * index) / CUTS_IN_FILE));
  const nearEnds = CUTS_NEAR_ENDS.flatMap((distance) => [distance, length - distance]);
  return [...new Set([...spread, ...nearEnds])].filter((cut) => cut >= 0 && cut < length);
}

/** A file that is cut short is refused, or read with a warning, or has lost nothing of the frames that it gives. */
export async function checkCuts(subject: Subject): Promise<void> {
  for (const file of await subject.files()) {
    const whole = await subject.read(file);
    for (const length of cutLengths(file.bytes.length)) {
      await about(`${file.label}, cut to ${length} of ${file.bytes.length} bytes`, async () => {
        const reading = await readDamaged(subject, { ...file, bytes: file.bytes.slice(0, length) });
        if (!reading || reading.warnings.length > 0 || subject.options.noticesCuts === false) return;
        assert(isStartOf(reading.frames, whole.frames), "it gave other pixels, with no error and no warning");
      });
    }
  }
}

export async function checkMutations(subject: Subject, usualCount: number): Promise<void> {
  const long = longRun();
  const { count, seed: firstSeed } = long ?? { count: usualCount, seed: 1 };
  const files = await subject.files();
  const folder = mkdtempSync(path.join(tmpdir(), "pixelwright-fuzz-"));
  const saved = path.join(folder, `input.${subject.format.name.toLowerCase()}`);
  let refused = 0;
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const file = files[seed % files.length];
    const bytes = mutate(file.bytes, seed);
    // Saved beforehand, so that an input that hangs the process is not lost with it.
    writeFileSync(saved, bytes);
    const label = `${file.label}, mutated with seed ${seed} and saved as ${saved}`;
    if (!(await about(label, () => readDamaged(subject, { ...file, bytes })))) refused++;
  }
  rmSync(folder, { recursive: true });
  if (long)
    console.log(`${subject.format.name}: tried ${count} inputs from seed ${firstSeed}; ${refused} were refused`);
}
