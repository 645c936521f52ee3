import { createPixelwright } from "@pixelwright/core";
import { hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const FILES = [
  ["runs of blue, green and red", "0003 0001 0000 0000 0018  02 010203 01 040506", "030201 030201 060504"],
  ["a matte", "0002 0002 0000 0000 0008  03 11 01 22", "111111 22"],
];

testCoder(test, plugin, { samples: FILES.map(([, bytes]) => hex(bytes)) });

for (const [title, bytes, expected] of FILES) {
  test(`reads ${title}`, async (t) =>
    t.deepEqual(await samplesOf(read(hex(bytes), { format: "pix" })), [...hex(expected)]));
}
