import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runWith } from "@pixelwright/cli";
import derived from "@pixelwright/coder-derived";
import pnm from "@pixelwright/coder-pnm";
import { createPixelwright } from "@pixelwright/core";
import resize from "@pixelwright/filter-resize";
import transform from "@pixelwright/filter-transform";
import { composeLayers, fromSamples, readAll } from "@pixelwright/pixels";
import { framesOf, LAYOUTS, largestDifference, makePicture, samplesOf, testOperations } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin, resize]);
const row = (layout, ...pixels) =>
  fromSamples({ width: pixels.length, height: 1, layout: LAYOUTS[layout] }, Uint8Array.from(pixels.flat()));
const MARK = makePicture({ width: 5, height: 4, layout: LAYOUTS.rgba8 });

testOperations(test, plugin, {
  layouts: ["gray8", "graya16", "rgb32", "rgba8", "cmyka8", "palettea8"],
  cases: {
    composite: ["Over", "Multiply", "Hue", "CopyOpacity", "CopyBlack"].map(
      (compose) => (chain) => chain.composite(MARK, { compose, geometry: "-1+2" }),
    ),
    displace: [(chain) => chain.displace(MARK, { scale: 2, tile: true })],
    stegano: [(chain) => chain.stegano(MARK, { offset: 7 })],
    stereo: [(chain, picture) => chain.stereo(picture)],
    watermark: [(chain) => chain.watermark(MARK, { gravity: "Center" })],
  },
});

// What GraphicsMagick 1.3.40 gives for 200,100,30 at 60% over 80,180,60 at 40%.
const TRANSLUCENT = {
  Over: [174, 116, 36, 193],
  In: [200, 100, 30, 61],
  Out: [200, 100, 30, 91],
  Atop: [152, 132, 42, 102],
  Xor: [163, 124, 39, 132],
  Add: [24, 24, 90, 255],
  Subtract: [120, 175, 225, 255],
  Difference: [149, 110, 36, 193],
  Multiply: [131, 107, 29, 193],
  Bumpmap: [38, 86, 28, 181],
  Copy: [200, 100, 30, 153],
  CopyRed: [200, 180, 60, 102],
  CopyOpacity: [80, 180, 60, 153],
  Clear: [80, 180, 60, 0],
  Threshold: [20, 220, 75, 76],
  No: [80, 180, 60, 102],
  Darken: [136, 116, 36, 193],
  Lighten: [174, 142, 45, 193],
  Hue: [180, 109, 60, 153],
  Saturate: [60, 208, 31, 153],
  Colorize: [208, 104, 31, 153],
  Luminize: [76, 172, 57, 153],
  Screen: [180, 151, 53, 193],
  Overlay: [151, 136, 31, 193],
  HardLight: [168, 129, 31, 193],
  Exclusion: [160, 129, 50, 193],
  ColorDodge: [192, 165, 48, 193],
  ColorBurn: [121, 105, 26, 193],
  SoftLight: [148, 138, 34, 193],
  LinearBurn: [119, 93, 26, 193],
  LinearDodge: [192, 165, 55, 193],
  LinearLight: [182, 124, 26, 193],
  VividLight: [170, 135, 26, 193],
  PinLight: [157, 142, 45, 193],
  HardMix: [192, 165, 26, 193],
};
const OPAQUE = { Plus: [255, 255, 90], Minus: [0, 80, 30], Divide: [255, 141, 127], Modulate: [76, 171, 57] };

test("each operator agrees with GraphicsMagick", async (t) => {
  for (const [table, above, below] of [
    [TRANSLUCENT, row("rgba8", [200, 100, 30, 153]), row("rgba8", [80, 180, 60, 102])],
    [OPAQUE, row("rgb8", [200, 100, 30]), row("rgb8", [80, 180, 60])],
  ]) {
    for (const [compose, expected] of Object.entries(table)) {
      const found = await samplesOf(read(below).composite(above, { compose }));
      t.true(largestDifference(found, expected) <= 1, `${compose} gave ${found}`);
    }
  }
});

test("Subtract undoes Add", async (t) => {
  const [picture, key] = [1, 2].map((seed) => makePicture({ width: 9, height: 9, content: "noise", seed }));
  const sum = read(key).composite(picture, { compose: "Add" });
  t.deepEqual(await samplesOf(read(key).composite(sum, { compose: "Subtract" })), await samplesOf(picture));
});

test("a grey separation becomes one ink", async (t) => {
  const inks = read(row("cmyk8", [1, 2, 3, 4])).composite(row("gray8", 90), { compose: "CopyMagenta" });
  t.deepEqual(await samplesOf(inks.composite(row("gray8", 70), { compose: "CopyBlack" })), [1, 90, 3, 70]);
});

test("offset, gravity, size, tiling, masks and dissolving place the overlay", async (t) => {
  const base = read(row("gray8", 0, 0, 0, 0, 0));
  const lay = (values) => samplesOf(base.composite(row("gray8", 100, 200), values));
  t.deepEqual(await lay({ geometry: "-1+0" }), [200, 0, 0, 0, 0]);
  t.deepEqual(await lay({ geometry: "-1+0", compose: "Plus" }), [200, 0, 0, 0, 0]);
  t.deepEqual(await lay({ geometry: "+0+1", compose: "Plus" }), [0, 0, 0, 0, 0]);
  t.deepEqual(await lay({ geometry: "+1+0", gravity: "East", compose: "Copy" }), [0, 0, 100, 200, 0]);
  t.deepEqual(await lay({ geometry: "1x1+3+0" }), [0, 0, 0, 150, 0]);
  t.deepEqual(await lay({ tile: true, mask: row("gray8", 255, 51) }), [100, 40, 100, 40, 100]);
  t.deepEqual(await lay({ dissolve: 20 }), [20, 40, 0, 0, 0]);
});

test("a deep overlay keeps its depth on a shallow base", async (t) => {
  const deep = makePicture({ width: 1, height: 1, layout: LAYOUTS.gray16 });
  t.like((await framesOf(read(row("gray8", 0)).composite(deep)))[0], { depth: 16 });
});

test("other plugins lay images by the compose setting", async (t) => {
  const layers = [{ image: row("gray8", 51), x: 1, y: 0 }];
  const samples = await read(row("gray8", 100, 100)).withImages(async ([canvas], context) =>
    readAll(await composeLayers(canvas, layers, context.with({ compose: "multiply" })), context),
  );
  t.deepEqual([...samples], [100, 20]);
});

test("white in a map fetches from the right, and black from the left", async (t) => {
  const shifted = read(row("gray8", 0, 20, 40, 60)).displace(row("gray8", 255, 255, 0), { scale: 1.5 });
  t.deepEqual(await samplesOf(shifted), [30, 50, 10, 60]);
});

test("a watermark moves lightness, except where it is transparent", async (t) => {
  const mark = row("graya8", [255, 255], [0, 255], [255, 0]);
  const marked = read(row("gray8", 100, 100, 100)).watermark(mark, { brightness: 20 });
  t.deepEqual(await samplesOf(marked), [151, 151, 151, 49, 49, 49, 100, 100, 100]);
});

test("an anaglyph takes red from one view and the rest from the other", async (t) => {
  t.deepEqual(await samplesOf(read(row("rgb8", [1, 2, 3])).stereo(row("rgb8", [4, 5, 6]))), [1, 5, 6]);
  await t.throwsAsync(samplesOf(read(MARK).stereo(row("gray8", 0))), { message: /one size/ });
});

test("the command gives each file its own options, and hides what STEGANO finds", async (t) => {
  const folder = await mkdtemp(join(tmpdir(), "composite-"));
  t.teardown(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, "a.pgm"), "P2 2 1 255 10 20\n");
  await writeFile(join(folder, "b.pgm"), "P2 4 1 255 1 2 3 4\n");
  await writeFile(join(folder, "c.pgm"), `P2 5 4 255 ${"99 ".repeat(20)}`);
  const plugins = [plugin, pnm, transform, derived];
  const run = (line) => runWith(plugins, line.replace(/\w\.p[gp]m/g, (name) => join(folder, name)).split(" "));
  const lastBytes = async (line, count) => [...(await run(line)).stdout.subarray(-count)];
  t.deepEqual(await lastBytes("composite -flop -geometry +1+0 a.pgm b.pgm pgm:-", 4), [1, 20, 10, 4]);
  t.deepEqual(await lastBytes("composite -compose Plus a.pgm b.pgm -flop pgm:-", 4), [14, 23, 2, 1]);
  t.is((await run("composite -stegano 3 a.pgm c.pgm h.ppm")).status, 0);
  t.deepEqual(await lastBytes("convert -size 2x1+3 stegano:h.ppm -depth 8 pgm:-", 2), [10, 20]);
  t.regex(String((await run("composite -dissolve 150 a.pgm b.pgm pgm:-")).stderr), /-dissolve.*0 to 100.*150/);
});
