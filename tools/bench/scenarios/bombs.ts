// The tests check that each bomb is refused. This measures how soon.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../build/workspace.js";
import { loadPixelwright } from "../peers.js";
import { duration } from "../report.js";
import type { Probe } from "../scenario.js";

/** By a title that starts with the format and a colon, the function that makes the file. */
type Files = Record<string, readonly [() => Uint8Array | string]>;

const SOURCE = pathToFileURL(path.join(ROOT, "test/support/bombs.js")).href;

async function pullAllRows(images: readonly { bands(): AsyncIterable<unknown> }[]): Promise<void> {
  for (const image of images) for await (const _ of image.bands());
}

function expectRefusal(error: Error): void {
  if (error.name !== "PixelwrightError") throw error;
}

async function slowestAnswer(): Promise<string> {
  const { BOMBS, DUDS }: Record<string, Files> = await import(SOURCE);
  const { configure } = await loadPixelwright();
  const { read } = configure({ limits: { threads: 1 }, policy: { documentFiles: true } });
  const answers: { title: string; milliseconds: number }[] = [];
  for (const [title, [make]] of Object.entries({ ...BOMBS, ...DUDS })) {
    const [format] = title.split(":");
    const chain = read(Buffer.from(make()), { format, onWarning() {} });
    const start = performance.now();
    await chain.withImages(pullAllRows).catch(expectRefusal);
    answers.push({ title, milliseconds: performance.now() - start });
  }
  const [slowest] = answers.sort((one, other) => other.milliseconds - one.milliseconds);
  return `Slowest of ${answers.length}: ${duration(slowest.milliseconds)} (${slowest.title})`;
}

export const BOMBS: readonly Probe[] = [
  {
    name: "server/bombs",
    title: "Time to refuse a bomb, or to read past it",
    goal: "Under 1 s",
    inputs: async () => [],
    measure: slowestAnswer,
  },
];
