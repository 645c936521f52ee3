import { createPixelwright } from "@pixelwright/core";
import { hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const FILE = hex("0000 0300 0000 0200 8000 6000");
const open = (bytes) => read(bytes, { format: "art" });

testCoder(test, plugin, { content: "bilevel", layouts: ["gray8", "rgb8"] });

test("reads rows in which 1 is white", async (t) => {
  t.deepEqual(await samplesOf(open(FILE)), [255, 0, 0, 0, 255, 255]);
});

test("writes the same bytes", async (t) => {
  t.deepEqual(Buffer.from(await open(FILE).toBuffer("art")), FILE);
});

test("refuses a file of another length", async (t) => {
  await t.throwsAsync(open(Buffer.concat([FILE, FILE])).info(), { code: "corrupt" });
});
