import { createPixelwright } from "@pixelwright/core";
import { hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const FILE = hex("00000002 00000001 ff010203 80040506");

testCoder(test, plugin, { keeps: ["rgba8"] });

test("alpha comes first, both ways", async (t) => {
  t.deepEqual(await samplesOf(read(FILE, { format: "avs" })), [1, 2, 3, 255, 4, 5, 6, 128]);
  t.deepEqual(Buffer.from(await read(FILE, { format: "avs" }).toBuffer("avs")), FILE);
});
