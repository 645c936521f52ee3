import assert from "node:assert/strict";
import type { Image } from "@pixelwright/core";
import { longRun, withinTime } from "../fuzzing.js";
import { enlargements, exaggerate } from "../mutation/claims.js";
import { mutate } from "../mutation/mutate.js";
import { oneOf, seededBelow } from "../random.js";
import { MOST_BYTES, outcomeOf, withEvidence } from "./outcome.js";
import type { File, Subject } from "./subject.js";

const MOST_SECONDS = 1;
/** The share of a quick round that is spent on lies. */
const SHARE = 0.5;

/** Pulls every band and keeps none, as a thumbnailer does. */
async function drain(images: readonly Image[]): Promise<[]> {
  for (const image of images) for await (const _ of image.bands());
  return [];
}

/** Memory that is never touched costs nothing, so it is the resident size that counts. */
async function readLiar(subject: Subject, file: File): Promise<void> {
  const before = process.memoryUsage.rss();
  await withinTime((signal) => outcomeOf(subject, file, { signal, collect: drain }), MOST_SECONDS);
  const bytes = process.memoryUsage.rss() - before;
  assert(bytes < MOST_BYTES, `reading filled ${bytes} bytes of memory; check the header against the file's length`);
}

async function enlargedFiles(subject: Subject): Promise<File[]> {
  const enlarged: File[] = [];
  for (const file of await subject.files()) {
    const [{ width, height }] = (await subject.read(file)).frames;
    for (const bytes of enlargements(Buffer.from(file.bytes), width, height)) {
      enlarged.push({ ...file, bytes, label: `${file.label} with larger sides` });
    }
  }
  return enlarged;
}

/** Under the default limits, a header that claims far more than the file holds costs under a second. */
export async function checkLies(subject: Subject, usualCount: number): Promise<void> {
  const long = longRun();
  const { count, seed: firstSeed } = long ?? { count: Math.ceil(usualCount * SHARE), seed: 1 };
  const files = await subject.files();
  const enlarged = await enlargedFiles(subject);

  function liar(seed: number): File {
    const below = seededBelow(seed);
    if (enlarged.length > 0 && below(2)) {
      const file = oneOf(enlarged, below);
      return { ...file, bytes: mutate(file.bytes, seed) };
    }
    const file = oneOf(files, below);
    return { ...file, bytes: exaggerate(Buffer.from(file.bytes), below) };
  }

  await withEvidence(subject, async (attempt) => {
    for (let index = 0; index < count; index++) {
      const file = enlarged[index] ?? liar(firstSeed + index);
      await attempt(file, `made to lie with seed ${firstSeed + index}`, () => readLiar(subject, file));
    }
  });
  if (long) console.log(`${subject.format.name}: tried ${count} lying headers from seed ${firstSeed}`);
}
