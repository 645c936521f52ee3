import assert from "node:assert/strict";
import { longRun } from "../fuzzing.js";
import { Corpus } from "../mutation/corpus.js";
import { isStartOf } from "../raster.js";
import { about } from "../runner.js";
import { describe, readDamaged, withEvidence } from "./outcome.js";
import type { Subject } from "./subject.js";

const CUTS_IN_FILE = 12;
const CUTS_NEAR_ENDS = [1, 2, 5];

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
        const { reading } = await readDamaged(subject, { ...file, bytes: file.bytes.slice(0, length) });
        if (!reading || reading.warnings.length > 0 || subject.options.noticesCuts === false) return;
        assert(isStartOf(reading.frames, whole.frames), "it gave other pixels, with no error and no warning");
      });
    }
  }
}

export async function checkMutations(subject: Subject, usualCount: number): Promise<void> {
  const long = longRun();
  const { count, seed: firstSeed } = long ?? { count: usualCount, seed: 1 };
  const corpus = new Corpus(await subject.files());
  let refused = 0;
  await withEvidence(subject, async (attempt) => {
    for (let seed = firstSeed; seed < firstSeed + count; seed++) {
      const file = corpus.mutant(seed);
      const outcome = await attempt(file, `mutated with seed ${seed}`, () => readDamaged(subject, file));
      corpus.learn(file, describe(outcome));
      if (outcome.refusal) refused++;
    }
  });
  if (long)
    console.log(`${subject.format.name}: tried ${count} inputs from seed ${firstSeed}; ${refused} were refused`);
}
