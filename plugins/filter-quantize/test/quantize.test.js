import { createPixelwright } from "@pixelwright/core";
import { fromSamples } from "@pixelwright/pixels";
import { framesOf, LAYOUTS, makePicture, samplesOf, testOperations } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const row = (layout, samples) =>
  fromSamples(
    { width: samples.length / { gray8: 1, rgb8: 3, rgba8: 4, rgb16: 3 }[layout], height: 1, layout: LAYOUTS[layout] },
    samples,
  );
const colorsOf = ({ samples, palette }) => Array.from(samples, (index) => [...palette.slice(4 * index, 4 * index + 4)]);
const noise = (layout, seed = 1) => makePicture({ width: 48, height: 40, layout, content: "noise", seed });

testOperations(test, plugin, {
  cases: {
    colors: [5],
    depth: [3, 16],
    map: [(chain, picture) => chain.map(read(picture).colors(3))],
    type: ["Grayscale", "Optimize"],
  },
});

test("two groups of greys become their means", async (t) => {
  const [frame] = await framesOf(read(row("gray8", Uint8Array.of(10, 20, 200, 220))).colors(2, { dither: false }));
  t.deepEqual(
    colorsOf(frame).map(([red]) => red),
    [15, 15, 210, 210],
  );
});

test("few colours are kept exactly, in 16 bits too", async (t) => {
  const [frame] = await framesOf(read(row("rgb16", Uint16Array.of(1, 2, 3, 1, 2, 4))).colors(2));
  t.deepEqual(colorsOf(frame), [
    [1, 2, 3, 65535],
    [1, 2, 4, 65535],
  ]);
});

test("each pixel gets the nearest entry, as a full search finds it", async (t) => {
  const picture = noise("rgb8");
  const source = await samplesOf(picture);
  const [frame] = await framesOf(read(picture).colors(40, { dither: false }));
  const entries = colorsOf({ ...frame, samples: Array(frame.palette.length / 4).keys() });
  const distance = (entry, pixel) =>
    Math.hypot(...[0, 1, 2].map((channel) => entry[channel] - source[3 * pixel + channel]));
  t.is(entries.length, 40);
  t.true(
    colorsOf(frame).every((color, pixel) =>
      entries.every((entry) => distance(color, pixel) <= distance(entry, pixel) + 1e-9),
    ),
  );
});

test("what is invisible stays invisible, and what is opaque stays opaque", async (t) => {
  const pixels = Uint8Array.of(9, 9, 9, 0, 0, 0, 0, 255, 9, 0, 0, 255, 250, 0, 0, 255, 255, 0, 0, 255);
  const [frame] = await framesOf(read(row("rgba8", pixels)).colors(3));
  t.deepEqual(
    colorsOf(frame).map((color) => color[3]),
    [0, 255, 255, 255, 255],
  );
});

test("dithering keeps the tone, and +dither thresholds", async (t) => {
  const gray = fromSamples({ width: 64, height: 64, layout: LAYOUTS.gray8 }, new Uint8Array(4096).fill(64));
  const mean = async (chain) => (await samplesOf(chain)).reduce((sum, value) => sum + value) / 4096;
  t.true(Math.abs((await mean(read(gray).monochrome())) - 64) < 2);
  t.is(await mean(read(gray).monochrome({ dither: false })), 0);
});

test("+map gives all frames one palette", async (t) => {
  const [first, second] = await framesOf(read([noise("rgb8"), noise("rgb8", 2)]).sharePalette(16));
  t.deepEqual(first.palette, second.palette);
  t.is(first.palette.length, 16 * 4);
});

test("-treedepth merges colours that share their first bits", async (t) => {
  const [frame] = await framesOf(read(noise("gray8")).set({ treedepth: 2 }).colors(16));
  t.is(frame.palette.length, 4 * 4);
});

test("the SIMD and the plain search give the same image", async (t) => {
  const plain = createPixelwright([plugin], { simd: false });
  for (const layout of ["rgb8", "rgba8"]) {
    for (const dither of [true, false]) {
      const reduce = (library) => framesOf(library.read(noise(layout)).colors(13, { dither }));
      t.deepEqual(await reduce({ read }), await reduce(plain));
    }
  }
});

test("-depth below 8 rounds down, as GraphicsMagick does, and twice is the same as once", async (t) => {
  const levels = read(row("gray8", Uint8Array.of(0x20, 0x70, 0x90, 0xf0, 0xff)));
  t.deepEqual(await samplesOf(levels.depth(2)), [0x00, 0x55, 0x55, 0xaa, 0xff]);
  t.deepEqual(await samplesOf(levels.depth(3).depth(3)), await samplesOf(levels.depth(3)));
});
