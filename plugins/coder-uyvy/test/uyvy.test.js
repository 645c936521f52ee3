import { createPixelwright } from "@pixelwright/core";
import { hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
testCoder(test, plugin, { lossy: 20, settings: ({ width, height }) => ({ size: `${width}x${height}` }) });

const open = (bytes, settings) => read(hex(bytes), { format: "pal", ...settings });

// By Rec. 601 at full range, red is 76, 85, 255.
test("a pair of pixels shares its chroma", async (t) => {
  t.deepEqual(
    await samplesOf(open("554cff4c 800080ff", { size: "4x1" })),
    [254, 0, 0, 254, 0, 0, 0, 0, 0, 255, 255, 255],
  );
});

test("an odd row ends with its last pixel twice", async (t) => {
  t.deepEqual(Buffer.from(await open("554cff00", { size: "1x1" }).toBuffer("uyvy")), hex("554cff4c"));
});

test("asks for the size", async (t) => {
  await t.throwsAsync(open("554cff4c", {}).info(), { code: "usage", message: /-size/ });
});
