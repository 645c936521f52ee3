import { createPixelwright } from "@pixelwright/core";
import { hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const header = (count, mask) => {
  const bytes = Buffer.alloc(2048);
  bytes.write("CT", 80);
  bytes.set([1, count, 0, mask], 1024);
  bytes.write("+.10000000E-01+.10000000E-01+00000000001+00000000003", 1028);
  return bytes.toString("hex");
};
const FILES = [
  ["three separations as RGB", `${header(3, 7)} 01020300 04050600 07080900`, "010407 020508 030609"],
  ["four, where 255 is no ink", `${header(4, 15)} ff00ff00 ffff0000 00ffff00 fefdfc00`, "0000ff01 ff000002 00ff0003"],
];

testCoder(test, plugin, { samples: FILES.map(([, bytes]) => hex(bytes)) });

for (const [title, bytes, expected] of FILES) {
  test(`reads ${title}`, async (t) =>
    t.deepEqual(await samplesOf(read(hex(bytes), { format: "sct" })), [...hex(expected)]));
}

test("works out the resolution from the printed size", async (t) => {
  t.like(await read(hex(FILES[0][1])).info(), { resolution: { x: 300, y: 100, unit: "inch" } });
});
