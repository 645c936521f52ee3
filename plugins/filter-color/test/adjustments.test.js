import { runWith } from "@pixelwright/cli";
import pnm from "@pixelwright/coder-pnm";
import { createPixelwright } from "@pixelwright/core";
import quantize from "@pixelwright/filter-quantize";
import { fromSamples } from "@pixelwright/pixels";
import { LAYOUTS, largestDifference, makePicture, samplesOf, testOperations } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);

/** An order-2 Hald table that swaps red and blue. */
const SWAP = fromSamples(
  { width: 8, height: 8, layout: LAYOUTS.rgb8 },
  Uint8Array.from(Array.from({ length: 64 }, (_, at) => [at >> 4, (at >> 2) & 3, at & 3]).flat(), (step) => step * 85),
);

testOperations(test, plugin, {
  with: [quantize],
  layouts: ["gray8", "graya16", "rgb8", "rgba8", "rgb32", "cmyka8", "palettea8"],
  cases: {
    adaptiveThreshold: [{ width: 4, height: 3 }],
    blackThreshold: [0.5],
    channel: ["Green", "Opacity"],
    colorize: [30],
    colorspace: ["RGB", "Gray", "CMYK", "HSL"],
    cycle: [-3],
    gamma: [2],
    haldClut: [(chain) => chain.haldClut(read(SWAP))],
    modulate: [{ brightness: 90, hue: 30 }],
    opaque: ["red"],
    operator: [{ channel: "Blue", operator: "Add", operand: "10%" }],
    recolor: ["0 0 1 0 1 0 1 0 0"],
    threshold: [0.5],
    transparent: ["red"],
    whiteThreshold: [0.5],
  },
});

/** Runs options on one row of RGB pixels, and gives the 8-bit samples or the error. */
async function convert(options, pixels, type = "TrueColor") {
  const stdin = `P3 ${pixels.length / 3} 1 255 ${pixels.join(" ")}\n`;
  const words = ["convert", "-", ...options.split(" "), "-type", type, "-depth", "8", "pam:-"];
  const { stdout, stderr } = await runWith([plugin, pnm, quantize], words, { stdin });
  return stderr || [...stdout.subarray(stdout.indexOf("ENDHDR\n") + 7)];
}

const grays = (...levels) => levels.flatMap((level) => [level, level, level]);

for (const [options, pixels, expected, type] of [
  ["-negate", [0, 100, 255], [255, 155, 0]],
  ["+negate", [0, 100, 255, 9, 9, 9], [0, 100, 255, 246, 246, 246]],
  ["-gamma 2,1,0.5", [64, 64, 128], [128, 64, 64]],
  ["-level 20%,1,60", [51, 102, 200], [0, 128, 255]],
  ["-modulate 100,100,200", [255, 0, 0], [0, 255, 255]],
  ["-modulate 50,0", [200, 0, 100], [50, 50, 50]],
  ["-contrast", grays(0, 85, 170), grays(0, 74, 181)],
  ["-normalize", grays(100, 120, 150), grays(0, 102, 255)],
  ["-equalize", grays(0, 10, 11, 250), grays(0, 85, 170, 255)],
  ["-fill blue -colorize 50/20/0", [200, 100, 50], [100, 80, 50]],
  ["-recolor 0,0,1,0,0.2,0,1,0,0,0,1,0,0,0,0,0,0,0,1,0,0,0,0,0,1", [1, 2, 3], [54, 2, 1]],
  ["-asc-cdl 2,0,1:1,0.2,1:1,0,2:1", [50, 50, 51], [100, 101, 10]],
  ["-cycle 1", [1, 1, 1, 2, 2, 2], [2, 2, 2, 1, 1, 1]],
  ["-fuzz 2% -fill red -opaque #0a0a0a", grays(12, 14), [255, 0, 0, 14, 14, 14]],
  ["-transparent #0a0a0a", grays(10, 11), [10, 10, 10, 0, 11, 11, 11, 255], "TrueColorMatte"],
  ["-transparent black -channel Opacity", grays(0, 1), grays(255, 0)],
  ["-transparent black +matte", grays(0), [0, 0, 0, 255], "TrueColorMatte"],
  ["-channel Green", [1, 2, 3], grays(2)],
  ["-operator Green Xor 65535", [1, 2, 3], [1, 253, 3]],
  ["-operator Opacity Assign 20%", [1, 2, 3], [1, 2, 3, 204], "TrueColorMatte"],
  ["-operator All Threshold 50%", [255, 0, 0, 0, 255, 0], grays(0, 255)],
  ["-threshold 40%", grays(102, 103), grays(0, 255)],
  ["-black-threshold 40%", grays(101, 102), grays(0, 102)],
  ["-white-threshold 50,-1,10%", [200, 200, 30], [255, 200, 255]],
  ["-lat 3x1-5%", grays(100, 100, 60, 200, 200), grays(255, 255, 0, 255, 255)],
  ["-ordered-dither Intensity 2x2", grays(100, 100, 160, 160), grays(255, 0, 255, 255)],
  ["-random-threshold Intensity 20x80%", grays(51, 51, 205, 205), grays(0, 0, 255, 255)],
]) {
  test(`${options} gives the value that its formula predicts`, async (t) => {
    t.deepEqual(await convert(options, pixels, type), expected);
  });
}

test("a value out of range is refused with what is allowed", async (t) => {
  t.regex(await convert("-recolor 1,2,3", [0, 0, 0]), /-recolor: expected a square matrix.*found 3/);
  t.regex(await convert("-gamma -1", [0, 0, 0]), /-gamma.*at least 0, found "-1"/);
});

test("a Hald table is interpolated", async (t) => {
  const pixel = fromSamples({ width: 1, height: 1, layout: LAYOUTS.rgb8 }, Uint8Array.of(10, 130, 255));
  t.deepEqual(await samplesOf(read(pixel).haldClut(read(SWAP))), [255, 130, 10]);
});

test("neighbouring adjustments fuse, so nothing is rounded between them", async (t) => {
  const picture = makePicture({ width: 16, height: 16, layout: "rgb8", content: "noise" });
  const scaled = (chain, operand) => chain.operator({ operator: "Multiply", operand });
  t.deepEqual(await samplesOf(scaled(scaled(read(picture), 0.01).recolor([1]), 100)), await samplesOf(picture));
});

test("the SIMD and the plain modulate agree", async (t) => {
  const plain = createPixelwright([plugin], { simd: false });
  for (const layout of ["rgb8", "rgba8"]) {
    const picture = makePicture({ width: 37, height: 9, layout, content: "noise" });
    const values = { brightness: 110, saturation: 180, hue: 35 };
    t.true(
      largestDifference(
        await samplesOf(read(picture).modulate(values)),
        await samplesOf(plain.read(picture).modulate(values)),
      ) <= 1,
    );
  }
});

test("an adaptive threshold keeps the black areas of a bilevel picture", async (t) => {
  const layout = { model: "gray", sample: "u8", alpha: false };
  const samples = Uint8Array.of(0, 0, 0, 0, 0, 255);
  const picture = fromSamples({ width: 6, height: 1, layout, depth: 1 }, samples);
  t.deepEqual(await samplesOf(read(picture).adaptiveThreshold({ width: 3, offset: -0.03 })), [...samples]);
});
