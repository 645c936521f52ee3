import { join } from "node:path";
import { runWith } from "@pixelwright/cli";
import pnm from "@pixelwright/coder-pnm";
import { createPixelwright } from "@pixelwright/core";
import { fromSamples } from "@pixelwright/pixels";
import { LAYOUTS, makePicture, psnr, samplesOf, testOperations } from "@pixelwright/testkit";
import test from "ava";
import { temporaryFolder } from "../../../test/support/folders.js";
import plugin from "../dist/index.js";

const instance = createPixelwright([plugin, pnm]);
const folder = temporaryFolder({
  "a.ppm": "P3 2 1 255 0 0 0 9 9 9\n",
  "b.ppm": "P3 2 1 255 204 102 0 9 9 9\n",
  "c.ppm": "P3 1 1 255 0 0 0\n",
});
const run = (line) => runWith([plugin, pnm], line.replace(/\w\.ppm/g, (name) => join(folder, name)).split(" "));

testOperations(test, plugin, {
  layouts: ["gray8", "graya16", "rgb32", "cmyka8", "palettea8"],
  cases: {
    compare: [(chain, picture) => chain.compare(picture)],
    highlightDifferences: [(chain, { width, height }) => chain.highlightDifferences(makePicture({ width, height }))],
  },
});

test("the report has the layout that programs parse", async (t) => {
  t.deepEqual(String((await run("compare -metric mae a.ppm b.ppm")).stdout).split("\n"), [
    "Image Difference (MeanAbsoluteError):",
    "           Normalized    Absolute",
    "          ============  ==========",
    "     Red: 0.4000000000    26214.0",
    "   Green: 0.2000000000    13107.0",
    "    Blue: 0.0000000000        0.0",
    "   Total: 0.2000000000    13107.0",
    "",
  ]);
});

test("each metric has the total that its definition gives", async (t) => {
  for (const [metric, total] of Object.entries({ MSE: "0.13333", RMSE: "0.36514", PAE: "0.80000", PSNR: "8.75" })) {
    t.true(String((await run(`compare -metric ${metric} a.ppm b.ppm`)).stdout).includes(`Total: ${total}`), metric);
  }
  t.regex(String((await run("compare -metric PSNR a.ppm a.ppm")).stdout), /Total: inf/);
});

test("-maximum-error is a ceiling, and for PSNR a floor", async (t) => {
  const status = async (options) => (await run(`compare ${options} a.ppm b.ppm`)).status;
  t.is(await status("-metric MAE -maximum-error 0.21"), 0);
  t.is(await status("-metric MAE -maximum-error 0.19"), 1);
  t.is(await status("-metric PSNR -maximum-error 8"), 0);
  t.is(await status("-metric PSNR -maximum-error 9"), 1);
});

test("images of different sizes are refused", async (t) => {
  t.regex(String((await run("compare -metric MAE c.ppm a.ppm")).stderr), /1x1 and 2x1/);
});

test("each style marks only the pixel that differs", async (t) => {
  const marks = { assign: [0, 255, 0], threshold: [255, 255, 255], tint: [153, 140, 0], xor: [204, 153, 0] };
  for (const [style, mark] of Object.entries(marks)) {
    const { stdout } = await run(`compare -highlight-style ${style} -highlight-color #00ff00 -file ppm:- a.ppm b.ppm`);
    t.deepEqual([...stdout.subarray(-6)], [...mark, 9, 9, 9], style);
  }
});

test("the highlight's colour may keep its quotes", async (t) => {
  const { stdout } = await run('compare -highlight-style assign -highlight-color "lime" -file ppm:- a.ppm b.ppm');
  t.deepEqual([...stdout.subarray(-6, -3)], [0, 255, 0]);
});

test("the library reports the difference as attributes, alpha included", async (t) => {
  const [first, second] = [1, 2].map((seed) => makePicture({ width: 9, height: 7, content: "noise", seed }));
  const { attributes } = await instance.read(first).compare(second, { metric: "PSNR" }).info();
  t.true(Math.abs(attributes.difference - psnr(await samplesOf(first), await samplesOf(second))) < 1e-9);
  const gray = (layout, ...samples) => fromSamples({ width: 1, height: 1, layout }, Uint8Array.from(samples));
  const veiled = instance.read(gray(LAYOUTS.gray8, 7)).compare(gray(LAYOUTS.graya8, 7, 204), { metric: "PAE" });
  t.like((await veiled.info()).attributes, { "difference:red": "0", "difference:opacity": "0.2" });
});
