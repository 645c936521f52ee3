import { createPixelwright } from "@pixelwright/core";
import { samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import mtv from "../dist/index.js";

const { read } = createPixelwright([mtv]);
const file = (header, ...samples) => Buffer.concat([Buffer.from(header), Buffer.from(samples)]);

testCoder(test, mtv, { keeps: ["rgb8"] });

test("reads the frame that is asked for", async (t) => {
  const frames = Buffer.concat([file("1 1\n", 1, 2, 3), file("2 1\n", 4, 5, 6, 7, 8, 9)]);
  t.deepEqual(await samplesOf(read(frames, { format: "mtv", frames: [1] })), [4, 5, 6, 7, 8, 9]);
});

test("writes the size and then the samples", async (t) => {
  const written = await read(file("1  1\r\n", 1, 2, 3), { format: "mtv" }).toBuffer("mtv");
  t.deepEqual(Buffer.from(written), file("1 1\n", 1, 2, 3));
});

test("refuses a file that is shorter than its header says", async (t) => {
  await t.throwsAsync(read(file("2 2\n", 1, 2, 3), { format: "mtv" }).info(), { code: "truncated" });
});
