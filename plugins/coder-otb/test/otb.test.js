import { createPixelwright } from "@pixelwright/core";
import { hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const FILE = hex("00 03 02 01 80 60");
const open = (bytes) => read(bytes, { format: "otb" });

testCoder(test, plugin, { content: "bilevel", layouts: ["gray8", "rgb8"] });

test("reads rows in which 1 is white", async (t) => {
  t.deepEqual(await samplesOf(open(FILE)), [255, 0, 0, 0, 255, 255]);
});

test("writes the same bytes", async (t) => {
  t.deepEqual(Buffer.from(await open(FILE).toBuffer("otb")), FILE);
});

test("refuses compression by name", async (t) => {
  await t.throwsAsync(open(hex("40 03 02 01 80 60")).info(), { code: "unsupported", message: /compression/ });
});
