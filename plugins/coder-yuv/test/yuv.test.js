import uyvy from "@pixelwright/coder-uyvy";
import { createPixelwright } from "@pixelwright/core";
import { hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

testCoder(test, plugin, {
  with: [uyvy],
  lossy: 18,
  settings: ({ width, height }) => ({ size: `${width}x${height}` }),
  variants: [{ "sampling-factor": "4:2:2" }, { "sampling-factor": "1x1" }],
  mutations: 20,
});

// By Rec. 601 at full range, red is 76, 85, 255.
const RED = "4c4c4c4c 55 ff";
const open = (bytes, settings) => createPixelwright([plugin, uyvy]).read(hex(bytes), { format: "yuv", ...settings });

for (const [settings, bytes] of [
  [{}, RED],
  [{ "sampling-factor": "2x1" }, "554cff4c 554cff4c"],
  [{ "sampling-factor": "2x1", interlace: "Plane" }, "4c4c4c4c 5555 ffff"],
  [{ "sampling-factor": "4:4:4" }, "4c4c4c4c 55555555 ffffffff"],
]) {
  test(`lays out a frame with ${JSON.stringify(settings)}`, async (t) => {
    t.deepEqual(Buffer.from(await open(RED, { size: "2x2" }).set(settings).toBuffer("yuv")), hex(bytes));
    t.deepEqual(await samplesOf(open(bytes, { size: "2x2", ...settings })), Array(4).fill([254, 0, 0]).flat());
  });
}

test("interpolates chroma between the centres of its samples", async (t) => {
  const samples = await samplesOf(open("80808080 8080 80a8", { size: "4x1" }));
  t.deepEqual(
    samples.filter((_, at) => at % 3 === 0),
    [0, 10, 30, 40].map((cr) => Math.round(128 + 1.402 * cr)),
  );
});

test("refuses factors that it cannot lay out", async (t) => {
  await t.throwsAsync(open(RED, { size: "2x2", "sampling-factor": "3x1" }).info(), { code: "usage" });
});
