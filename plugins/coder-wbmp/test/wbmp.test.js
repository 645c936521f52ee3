import { createPixelwright } from "@pixelwright/core";
import { hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const FILE = hex("00 00 03 02 80 60");
const open = (bytes) => read(bytes, { format: "wbmp" });

testCoder(test, plugin, { content: "bilevel", layouts: ["gray8", "rgb8"] });

test("reads rows in which 1 is white", async (t) => {
  t.deepEqual(await samplesOf(open(FILE)), [255, 0, 0, 0, 255, 255]);
});

test("writes the same bytes", async (t) => {
  t.deepEqual(Buffer.from(await open(FILE).toBuffer("wbmp")), FILE);
});

test("a size takes seven bits of each byte", async (t) => {
  t.like(await open(hex(`00 00 8120 01 ${"00".repeat(20)}`)).info(), { width: 160, height: 1 });
});
