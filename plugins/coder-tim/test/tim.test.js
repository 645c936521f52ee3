import { createPixelwright } from "@pixelwright/core";
import { colorsOf, hex, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const FILES = [
  [
    "nibbles, the low one first",
    "10000000 08000000  10000000 00000000 0200 0100 1f00 e083  0e000000 00000000 0100 0100 0110",
    "00ff00 ff0000 ff0000 00ff00",
  ],
  [
    "bytes",
    "10000000 09000000  10000000 00000000 0200 0100 1f00 007c  0e000000 00000000 0100 0100 0100",
    "0000ff ff0000",
  ],
  ["words, from the top row down", "10000000 02000000  10000000 00000000 0100 0200 1f00 00fc", "ff0000 0000ff"],
  ["24-bit colour", "10000000 03000000  12000000 00000000 0300 0100 010203 040506", "010203 040506"],
];

testCoder(test, plugin, { samples: FILES.map(([, bytes]) => hex(bytes)) });

for (const [title, bytes, expected] of FILES) {
  test(`reads ${title}`, async (t) =>
    t.deepEqual(await colorsOf(read(hex(bytes), { format: "tim" })), [...hex(expected)]));
}
