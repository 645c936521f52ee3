import { createPixelwright } from "@pixelwright/core";
import { hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import aai from "../dist/index.js";

const { read } = createPixelwright([aai]);
// ImageMagick gives these samples for this file, and writes these bytes back.
const FILE = hex("03000000 01000000 010203fe 040506ff 07080964");

testCoder(test, aai, { lossy: 50 });

test("blue comes first, and 254 is opaque", async (t) => {
  t.deepEqual(await samplesOf(read(FILE, { format: "aai" })), [3, 2, 1, 255, 6, 5, 4, 255, 9, 8, 7, 100]);
});

test("an alpha of 255 is never written", async (t) => {
  const written = await read(FILE, { format: "aai" }).toBuffer("aai");
  t.deepEqual([...written], [...hex("03000000 01000000 010203fe 040506fe 07080964")]);
});
