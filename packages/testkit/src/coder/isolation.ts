import assert from "node:assert/strict";
import { mutate } from "../mutation/mutate.js";
import { oneOf, seededBelow } from "../random.js";
import { isStartOf } from "../raster.js";
import { describe, type Outcome, readDamaged, TIGHT_LIMITS, withEvidence } from "./outcome.js";
import type { File, Subject } from "./subject.js";

/** Each trial takes five reads, so there is one for this many mutations. */
const MUTATIONS_FOR_TRIAL = 25;

function isSame(a: Outcome, b: Outcome): boolean {
  return describe(a) === describe(b) && isStartOf(a.reading?.frames ?? [], b.reading?.frames ?? []);
}

/** A file that leaves other pixels behind than `file` does. */
async function strangerTo(file: File, subject: Subject, seed: number): Promise<File> {
  if (!subject.readsItsOwnFiles) return { ...file, bytes: mutate(file.bytes, -seed) };
  return subject.write([subject.picture({ content: subject.options.content ?? "noise", seed })]);
}

/** The first half stays whole, so that the decoder gets as far as the pixels and then runs short of them. */
function damagedLate(file: File, seed: number): File {
  const half = Math.ceil(file.bytes.length / 2);
  const tail = file.bytes.subarray(half);
  const damaged = seed % 2 ? tail.subarray(0, seededBelow(seed)(tail.length)) : mutate(tail, seed);
  return { ...file, bytes: Buffer.concat([file.bytes.subarray(0, half), damaged]) };
}

/** What a damaged file gives does not depend on the job before it, and does not change the job after it. */
export async function checkIsolation(subject: Subject, mutations: number): Promise<void> {
  const files = await subject.files();
  const engine = subject.engine(TIGHT_LIMITS);
  const read = (file: File): Promise<Outcome> => readDamaged(subject, file, { engine });
  await withEvidence(subject, async (attempt) => {
    for (let seed = 1; seed <= Math.ceil(mutations / MUTATIONS_FOR_TRIAL); seed++) {
      const whole = oneOf(files, seededBelow(seed));
      const damaged = damagedLate(whole, seed);
      const stranger = await strangerTo(whole, subject, seed);
      await attempt(damaged, `damaged with seed ${seed}`, async () => {
        const [wholeBefore, afterWhole] = [await read(whole), await read(damaged)];
        await read(stranger);
        assert(isSame(await read(damaged), afterWhole), "what it gave depends on the file that was read before");
        assert(isSame(await read(whole), wholeBefore), "after it, the whole file gave something else");
      });
    }
  });
}
