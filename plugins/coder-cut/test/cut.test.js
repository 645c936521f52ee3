import { join } from "node:path";
import { createPixelwright } from "@pixelwright/core";
import { nodeHost } from "@pixelwright/node";
import { colorsOf, hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import { temporaryFolder } from "../../../test/support/folders.js";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const FILES = [
  ["runs and literals", "0400 0200 0000  0600 8210 022030 00  0300 8440 00", "10102030 40404040"],
  ["four bits", "0400 0100 0000  0400 02123f 00", "112233ff"],
  ["one bit", "0800 0100 0000  0300 01c1 00", "ffff0000 000000ff"],
];

testCoder(test, plugin, { samples: FILES.map(([, bytes]) => hex(bytes)) });

for (const [title, bytes, expected] of FILES) {
  test(`reads ${title}`, async (t) =>
    t.deepEqual(await samplesOf(read(hex(bytes), { format: "cut" })), [...hex(expected)]));
}

const installed = createPixelwright([nodeHost(), plugin]);

test("takes two indexes as black and white", async (t) => {
  t.deepEqual(await colorsOf(read(hex("0200 0100 0000  0400 020100 00"), { format: "cut" })), [255, 255, 255, 0, 0, 0]);
});

test("finds its palette, whose entries keep within blocks of 512 bytes", async (t) => {
  const header = `4148 ${"00".repeat(10)} 4e00 3f00 3f00 3f00 ${"00".repeat(20)}`;
  const palette = `${header} 3f0000000000 ${"00".repeat(77 * 6)} ffffffff 000015003f00`;
  const folder = temporaryFolder({ "a.cut": hex("0200 0100 0000  0400 02004e 00"), "a.pal": hex(palette) });
  const image = installed.read(join(folder, "a.cut"));
  t.deepEqual(await colorsOf(image), [255, 0, 0, 0, 85, 255]);
});
