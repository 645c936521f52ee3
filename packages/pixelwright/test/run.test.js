import { Readable } from "node:stream";
import test from "ava";
import { configure, run } from "../dist/index.js";

const picture = "P2 2 1 255 10 20\n";
const FLOP = ["convert", "-", "-flop", "pgm:-"];

test("a command line takes text or a stream, on a worker or on this thread", async (t) => {
  for (const runner of [run, configure({ limits: { threads: 0 } }).run]) {
    for (const stdin of [picture, Readable.from([Buffer.from(picture)])]) {
      const { status, stdout, stderr } = await runner(FLOP, { stdin });
      t.deepEqual([status, stdout.subarray(-2), stderr], [0, Buffer.of(20, 10), ""]);
    }
  }
});

test("the instance's limits hold, and -limit changes them for one command only", async (t) => {
  const narrow = configure({ limits: { width: 1 } });
  t.is((await narrow.run(["convert", "-limit", "Width", "2", ...FLOP.slice(1)], { stdin: picture })).status, 0);
  t.regex((await narrow.run(FLOP, { stdin: picture })).stderr, /2 is over the Width limit of 1/);
  t.regex(
    (await run(FLOP, { stdin: picture, environment: { MAGICK_LIMIT_PIXELS: "1" } })).stderr,
    /Pixels limit of 1;/,
  );
});

test("an abort is a status, even while standard input has stalled", async (t) => {
  const { status, stderr } = await run(FLOP, { stdin: new Readable({ read() {} }), signal: AbortSignal.timeout(100) });
  t.is(status, 1);
  t.regex(stderr, /aborted/);
});
