import { createPixelwright } from "@pixelwright/core";
import resize from "@pixelwright/filter-resize";
import { makePicture, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import hrz from "../dist/index.js";

const { read } = createPixelwright([hrz, resize]);
const FILE_BYTES = 256 * 240 * 3;
const file = (...start) => Buffer.concat([Buffer.from(start)], FILE_BYTES);

testCoder(test, hrz, { with: [resize], sizes: [[256, 240]], layouts: ["rgb8"], lossy: 40, mutations: 20 });

test("six bits become eight", async (t) => {
  const samples = await samplesOf(read(file(1, 32, 63), { format: "hrz" }));
  t.deepEqual(samples.slice(0, 4), [4, 128, 252, 0]);
});

test("a sample of more than six bits is refused", async (t) => {
  await t.throwsAsync(samplesOf(read(file(64), { format: "hrz" })), { code: "corrupt", message: /found 64/ });
});

test("any picture is stretched to the screen", async (t) => {
  const written = await read(makePicture({ width: 3, height: 9, layout: "gray8" })).toBuffer("hrz");
  t.is(written.length, FILE_BYTES);
});
