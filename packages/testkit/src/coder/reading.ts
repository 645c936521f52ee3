import assert from "node:assert/strict";
import type { Plugin } from "@pixelwright/core";
import { isStartOf, rastersReadTwice, sameSamples } from "../raster.js";
import { about } from "../runner.js";
import type { File, Subject } from "./subject.js";

async function forEachFile(subject: Subject, check: (file: File) => Promise<void>): Promise<void> {
  for (const file of await subject.files()) await about(file.label, () => check(file));
}

/** The kernel holds every band to its header, so a whole decode that succeeds agrees with it. */
export function checkHeaders(subject: Subject): Promise<void> {
  return forEachFile(subject, async (file) => {
    const bytes = file.bytes.slice();
    await subject.read({ ...file, bytes }, { collect: rastersReadTwice });
    assert(sameSamples(bytes, file.bytes), "reading changed the bytes of the source");
  });
}

export function checkSniffing(subject: Subject, plugin: Plugin): Promise<void> {
  return forEachFile(subject, async (file) => {
    const { frames } = await subject.read(file, { sniff: true });
    const found = frames[0].metadata.origin?.format;
    assert(
      plugin.formats?.some(({ name }) => name === found),
      `it was taken for ${found}`,
    );
    assert(isStartOf(frames, (await subject.read(file)).frames), `it was taken for ${found}, with other pixels`);
  });
}

export function checkLimits(subject: Subject): Promise<void> {
  return forEachFile(subject, async (file) => {
    const [{ width, height }] = (await subject.read(file)).frames;
    await assert.rejects(subject.read(file, { limits: { pixels: width * height - 1 } }), { code: "limit" });
  });
}
