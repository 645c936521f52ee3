import { createPixelwright } from "@pixelwright/core";
import color from "@pixelwright/filter-color";
import { fromSamples } from "@pixelwright/pixels";
import { LAYOUTS, largestDifference, makePicture, samplesOf, testOperations } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin, color]);
const plain = createPixelwright([plugin, color], { simd: false });

function gray(width, height, levelAt, layout = LAYOUTS.gray8) {
  const type = layout.sample === "u8" ? Uint8Array : Uint16Array;
  const samples = type.from({ length: width * height }, (_, at) => levelAt(at % width, Math.floor(at / width)));
  return read(fromSamples({ width, height, layout }, samples));
}
const grid = (width, levels) => gray(width, levels.length / width, (x, y) => levels[y * width + x]);
/** One 16-bit pixel in the middle of a flat square. */
const spot = (side, ground = 0, level = 65_535) =>
  gray(side, side, (x, y) => (x === side >> 1 && y === side >> 1 ? level : ground), LAYOUTS.gray16);
const noise = (layout, width = 23, height = 9) =>
  makePicture({ width, height, layout: LAYOUTS[layout], content: "noise" });

async function near(t, chain, expected, start = 0) {
  const found = (await samplesOf(chain)).slice(start, start + expected.length);
  t.true(largestDifference(found, expected) <= 1, `found ${found}`);
}

testOperations(test, plugin, {
  with: [color],
  layouts: ["gray8", "graya16", "rgb32", "cmyka8", "palettea8"],
  cases: { convolve: ["0,-1,0,-1,4,-1,0,-1,0"], radialBlur: [20], median: [1, 2] },
});

test("responses to one bright pixel agree with GraphicsMagick's", async (t) => {
  const line = gray(21, 1, (x) => (x === 10 ? 65_535 : 0), LAYOUTS.gray16);
  await near(t, line.blur({ sigma: 1 }), [25_203, 15_847, 3925, 379, 14, 0], 10);
  await near(t, line.blur({ radius: 1.5, sigma: 3 }), [14_572, 13_791, 11_690, 0], 10);
  await near(t, line.motionBlur({ radius: 2, sigma: 2 }), [0, 2460, 6304, 12_637, 19_817, 24_314, 0], 5);
  await near(t, spot(11).gaussian(1), [10_430, 6326, 1412, 116, 3, 0], 60);
  await near(t, spot(3, 25_700, 28_270).sharpen({ radius: 1, sigma: 1 }), [25_540, 25_436, 25_540, 25_436, 29_968]);
  await near(t, spot(5, 25_700, 28_270).enhance(), [25_758, 25_932, 26_163], 10);
  await near(t, spot(3, 0, 257).shade({ azimuth: 0 }), [32_656, 32_767, 32_878], 3);
});

test("a blur weighs only the image's own pixels, unless virtual ones are asked for", async (t) => {
  const flat = gray(3, 2, () => 200);
  t.deepEqual(await samplesOf(flat.blur(9)), Array(6).fill(200));
  const framed = await samplesOf(flat.set({ virtualPixel: "Constant", background: "black" }).blur(9));
  t.true(framed.every((level) => level < 10));
});

test("unsharp adds the difference from the blur where it passes the threshold", async (t) => {
  const picture = read(noise("gray8"));
  const [before, soft] = [await samplesOf(picture), await samplesOf(picture.blur(2))];
  const expected = before.map((level, at) => Math.max(0, Math.min(255, level + (level - soft[at]) / 2)));
  await near(t, picture.unsharp({ sigma: 2, amount: 0.5, threshold: 0 }), expected);
  t.deepEqual(await samplesOf(picture.unsharp({ threshold: 2 })), before);
});

test("convolve reads its kernel from the top left, scales it, and refuses an even side", async (t) => {
  const picture = grid(2, [10, 20, 30, 40]);
  t.deepEqual(await samplesOf(picture.set({ virtualPixel: "Tile" }).convolve("5,0,0,0,0,0,0,0,0")), [40, 30, 20, 10]);
  await t.throwsAsync(samplesOf(picture.convolve([1, 1, 1, 1])), { code: "usage", message: /odd side.*found 4/ });
});

test("edge sums what a sample has over its neighbours, and leaves opaque areas opaque", async (t) => {
  const edges = grid(3, [9, 9, 9, 9, 12, 9, 9, 9, 9]).matte().edge(1);
  t.deepEqual(
    await samplesOf(edges),
    [0, 0, 0, 0, 24, 0, 0, 0, 0].flatMap((level) => [level, 255]),
  );
});

test("charcoal is dark at an edge, emboss is lit from one side, and adaptive sharpening spares weak edges", async (t) => {
  const steps = gray(40, 3, (x) => 100 + 10 * (x >= 10) + 90 * (x >= 30));
  const drawn = await samplesOf(steps.charcoal(1));
  t.deepEqual([drawn[20], drawn[30]], [255, 0]);
  const relief = await samplesOf(spot(7, 25_700, 25_957).emboss(1));
  t.true(relief[16] > relief[0] && relief[32] < relief[0]);
  const [fully, adaptively] = [await samplesOf(steps.sharpen()), await samplesOf(steps.adaptiveSharpen())];
  t.is(adaptively[30], fully[30]);
  t.true(adaptively[10] < fully[10]);
});

test("a radial blur spreads a pixel along its circle only", async (t) => {
  const turned = await samplesOf(gray(21, 21, (x, y) => (x === 18 && y === 10 ? 255 : 0)).radialBlur(60));
  const lit = [...turned.keys()].filter((at) => turned[at] > 0).map((at) => [(at % 21) - 10, Math.floor(at / 21) - 10]);
  t.true(lit.length >= 7);
  t.true(lit.every(([x, y]) => Math.abs(Math.hypot(x, y) - 8) < 1 && Math.abs(Math.atan2(y, x)) < 0.65));
});

test("the median is the middle of the sorted neighbourhood", async (t) => {
  for (const [layout, radius] of [
    ["rgb8", 1],
    ["graya8", 3],
    ["gray16", 2],
    ["gray32", 2],
  ]) {
    const picture = noise(layout);
    const { width, height, channels } = picture;
    const samples = await samplesOf(picture);
    const within = (value, size) => Math.max(0, Math.min(size - 1, value));
    const shifts = Array.from({ length: 2 * radius + 1 }, (_, index) => index - radius);
    const expected = samples.map((_, at) => {
      const [x, y] = [Math.floor(at / channels) % width, Math.floor(at / channels / width)];
      const pixels = shifts.flatMap((dy) => shifts.map((dx) => within(y + dy, height) * width + within(x + dx, width)));
      return pixels.map((pixel) => samples[pixel * channels + (at % channels)]).sort((a, b) => a - b)[
        pixels.length >> 1
      ];
    });
    t.deepEqual(await samplesOf(read(picture).median(radius)), expected, layout);
  }
});

test("noise reduction, paint and despeckle agree with GraphicsMagick", async (t) => {
  const reduced = grid(3, [10, 10, 10, 10, 10, 50, 60, 70, 80]).reduceNoise(1);
  t.deepEqual(await samplesOf(reduced), [10, 50, 50, 60, 50, 50, 60, 60, 70]);
  const painted = grid(3, [10, 20, 30, 40, 99, 50, 60, 70, 80]).paint(1);
  t.deepEqual(await samplesOf(painted), [10, 10, 30, 10, 10, 30, 60, 60, 80]);
  await near(t, spot(21, 100 * 257, 140 * 257).despeckle(), [124 * 257], 220);
});

test("solarize negates what is above the threshold", async (t) => {
  t.deepEqual(await samplesOf(grid(3, [100, 128, 250]).solarize("50%")), [100, 127, 5]);
});

test("each noise has the deviation that its distribution gives", async (t) => {
  const deviations = {
    Uniform: 4 / Math.sqrt(12),
    Gaussian: Math.sqrt(16 * 128 + 400),
    Multiplicative: 64,
    Impulse: 127.5 * Math.sqrt(0.1),
    Laplacian: 10 * Math.SQRT2,
    Poisson: Math.sqrt(20 * 128),
    Random: 255 / Math.sqrt(12),
  };
  for (const [type, expected] of Object.entries(deviations)) {
    const flat = gray(80, 80, () => 128 * 257, LAYOUTS.gray16).set({ seed: 1 });
    const samples = await samplesOf(flat.addNoise({ type, strength: 0.25 }));
    const found = 4 * Math.sqrt(samples.reduce((sum, level) => sum + (level / 257 - 128) ** 2, 0) / samples.length);
    t.true(Math.abs(found / expected - 1) < 0.06, `${type}: ${found}`);
  }
});

test("a seed repeats noise and spreading, and without one they differ", async (t) => {
  for (const name of ["addNoise", "spread"]) {
    const run = (seed) => samplesOf(read(noise("gray8")).set({ seed })[name]());
    t.deepEqual(await run(5), await run(5));
    t.notDeepEqual(await run(5), await run(6));
    t.notDeepEqual(await run(), await run());
  }
});

test("spread moves pixels both ways, and no further than its radius", async (t) => {
  const spread = await samplesOf(
    gray(50, 9, (x) => x)
      .set({ seed: 1 })
      .spread(2),
  );
  t.deepEqual(new Set(spread.map((level, at) => level - (at % 50)).sort()), new Set([-1, -2, 0, 1, 2]));
});

test("segment finds the means of clusters, and gives strays to the nearest", async (t) => {
  const levelAt = (x, y) => (x === 0 && y === 0 ? 150 : (x < 10 ? 50 : 200) + (x % 2 ? 1 : -1));
  const samples = await samplesOf(gray(20, 20, levelAt).segment({ smoothing: 0 }));
  t.deepEqual([samples[0], new Set(samples)], [200, new Set([200, 50])]);
});

test("segment joins peaks a few levels apart, and parts those with a gap between them", async (t) => {
  const levelAt = (x) => [50, 56, 200, 200][x % 4];
  t.deepEqual(new Set(await samplesOf(gray(40, 40, levelAt).segment())), new Set([53, 200]));
});

test("an effect on one channel leaves the others alone", async (t) => {
  const picture = read(noise("rgba8")).set({ seed: 1 });
  const before = await samplesOf(picture);
  const calls = { blur: {}, gaussian: {}, sharpen: {}, unsharp: {}, adaptiveSharpen: {}, radialBlur: { angle: 30 } };
  for (const [name, values] of Object.entries({ ...calls, motionBlur: {}, convolve: { kernel: Array(9).fill(1) } })) {
    const all = await samplesOf(picture[name](values));
    const expected = before.map((level, at) => (at % 4 === 1 ? all[at] : level));
    t.deepEqual(await samplesOf(picture[name]({ ...values, channel: "Green" })), expected, name);
  }
  const noisy = await samplesOf(picture.operator({ channel: "Green", operator: "Noise-Random", operand: "50%" }));
  t.deepEqual(new Set(noisy.flatMap((level, at) => (level === before[at] ? [] : at % 4))), new Set([1]));
});

test("SIMD and plain code agree", async (t) => {
  const calls = {
    blur: 2,
    gaussian: 0.7,
    unsharp: { threshold: 0 },
    edge: 1,
    motionBlur: { angle: 200 },
    median: 1,
    despeckle: {},
  };
  for (const picture of [noise("rgb8", 37, 19), noise("gray8"), noise("graya16")]) {
    for (const [name, values] of Object.entries(calls)) {
      const [fast, slow] = [read, plain.read].map((start) => samplesOf(start(picture)[name](values)));
      t.true(largestDifference(await fast, await slow) <= (name === "median" || name === "despeckle" ? 0 : 1), name);
    }
  }
});
