import { createPixelwright, Image } from "@pixelwright/core";
import { fromSamples } from "@pixelwright/pixels";
import { framesOf, largestDifference, makePicture, samplesOf, testOperations } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const plain = createPixelwright([plugin], { simd: false });
const GRAY = { model: "gray", sample: "u8", alpha: false };
const row = (...samples) => fromSamples({ width: samples.length, height: 1, layout: GRAY }, Uint8Array.from(samples));
const FILTERS = plugin.operations.resize.parameters.filter.info.choices;

testOperations(test, plugin, {
  cases: {
    resize: ["7x30!"],
    thumbnail: ["3x3"],
    sample: ["30x5!"],
    scale: ["60%"],
    resample: [(chain) => chain.set({ density: 100 }).resample(50)],
  },
});

test("every filter keeps a flat colour exactly, at any size", async (t) => {
  t.is(FILTERS.length, 15);
  const flat = fromSamples({ width: 40, height: 30, layout: GRAY }, new Uint8Array(1200).fill(201));
  for (const filter of FILTERS) {
    for (const size of ["13x47!", "1x1"]) {
      t.deepEqual(new Set(await samplesOf(read(flat).resize(size, { filter }))), new Set([201]), filter);
    }
  }
});

test("a doubled impulse traces each filter's published curve", async (t) => {
  const impulse = new Float32Array(13).fill(1, 6, 7);
  const image = fromSamples({ width: 13, height: 1, layout: { ...GRAY, sample: "f32" } }, impulse);
  // The value at 0.75 of a pixel over the value at 0.25.
  const ratios = {
    Box: 0,
    Triangle: 1 / 3,
    Hermite: 0.15625 / 0.84375,
    Hanning: 0.14645 / 0.85355,
    Hamming: 0.21473 / 0.86527,
    Blackman: 0.06645 / 0.77355,
    Gaussian: Math.exp(-1),
    Quadratic: 0.28125 / 0.6875,
    Cubic: 0.3151 / 0.61198,
    Catrom: 0.22656 / 0.86719,
    Mitchell: 0.25608 / 0.78212,
    Lanczos: 0.27019 / 0.89007,
    Sinc: (0.30011 * 0.86635) / (0.90032 * 0.9843),
    Bessel: (0.44923 * 0.80269) / (0.92485 * 0.97613),
  };
  for (const [filter, ratio] of Object.entries(ratios)) {
    const samples = await samplesOf(read(image).resize("26x1!", { filter }));
    t.true(Math.abs(samples[14] / samples[13] - ratio) < 0.002, `${filter}: ${samples[14] / samples[13]}`);
  }
});

test("the SIMD kernels agree with the plain code", async (t) => {
  for (const layout of ["gray8", "graya8", "rgb8", "rgba8", "cmyk8"]) {
    const image = makePicture({ width: 53, height: 41, layout, content: "noise" });
    for (const size of ["20x17!", "70x50!", "1x33!", "52x2!"]) {
      const [[fast], [slow]] = await Promise.all([read, plain.read].map((from) => framesOf(from(image).resize(size))));
      const last = image.channels - 1;
      const seen = ({ samples }) =>
        Array.from(samples, (value, at) => {
          const isColor = image.layout.alpha && at % image.channels < last;
          return isColor ? (value * samples[at - (at % image.channels) + last]) / 255 : value;
        });
      t.true(largestDifference(seen(fast), seen(slow)) <= 2, `${layout} to ${size}`);
    }
  }
});

test("a hidden colour does not bleed, and a faint one keeps its hue", async (t) => {
  const layout = { model: "rgb", sample: "u8", alpha: true };
  const image = fromSamples({ width: 2, height: 1, layout }, Uint8Array.of(255, 0, 0, 0, 0, 102, 255, 20));
  for (const from of [read, plain.read]) t.deepEqual(await samplesOf(from(image).scale("1x1!")), [0, 102, 255, 10]);
});

test("the default filter is Lanczos, but Mitchell for enlarging and for alpha", async (t) => {
  const choices = [
    ["rgb8", "50%", "Lanczos"],
    ["rgb8", "150%", "Mitchell"],
    ["rgba8", "50%", "Mitchell"],
  ];
  for (const [layout, size, filter] of choices) {
    const chain = read(makePicture({ width: 12, height: 8, layout, content: "noise" }));
    t.deepEqual(await samplesOf(chain.resize(size)), await samplesOf(chain.resize(size, { filter })));
  }
});

test("support stretches the filter", async (t) => {
  const blurred = read(row(0, 0, 200, 0, 0)).resize("100%", { filter: "Triangle", support: 2 });
  t.deepEqual(await samplesOf(blurred), [0, 50, 100, 50, 0]);
});

test("a decoder's smaller picture is used through its window, and only with a margin", async (t) => {
  const asked = [];
  const small = row(0, 40, 80, 120, 250);
  const reduce = (factor) => {
    asked.push(factor);
    return { image: small, window: { x: 0.5, y: 0, width: 3, height: 1 } };
  };
  const image = new Image({ width: 1200, height: 600, layout: GRAY, reduce, bands: () => t.fail("decoded in full") });
  t.deepEqual(await samplesOf(read(image).scale("200x100!").scale("2x1!")), [27, 93]);
  t.deepEqual(asked, [4]);
});

test("a very steep shrink keeps a ramp's values", async (t) => {
  const ramp = row(...Array.from({ length: 2001 }, (_, x) => Math.round(x / 10)));
  t.true(largestDifference(await samplesOf(read(ramp).resize("4x1!", { filter: "Box" })), [25, 75, 125, 175]) <= 1);
});

test("sample, scale, thumbnail, magnify and minify give the values that their formulas predict", async (t) => {
  const chain = read(row(0, 32, 64, 160));
  t.deepEqual(await samplesOf(chain.sample("6x1!")), [0, 0, 32, 64, 64, 160]);
  t.deepEqual(await samplesOf(chain.scale("3x1!")), [8, 48, 136]);
  t.deepEqual(await samplesOf(chain.thumbnail("2x1!")), [16, 112]);
  t.deepEqual((await samplesOf(chain.magnify())).slice(8), [0, 16, 32, 48, 64, 112, 160, 160]);
  t.deepEqual(await samplesOf(chain.minify()), [5, 58]);
});

test("resample keeps the printed size, and needs a resolution", async (t) => {
  const metadata = { resolution: { x: 300, y: 150, unit: "inch" } };
  const [frame] = await framesOf(read(makePicture({ width: 12, height: 6, layout: "rgb8", metadata })).resample(75));
  t.like(frame, { width: 3, height: 3, metadata: { resolution: { x: 75, y: 75, unit: "inch" } } });
  await t.throwsAsync(read(row(1)).resample(75).info(), { code: "usage", message: /-density/ });
});

test("the page scales with the image", async (t) => {
  const metadata = { page: { x: 11, y: 4, width: 40, height: 20 } };
  const chain = read(makePicture({ width: 8, height: 6, layout: "rgb8", metadata }));
  for (const smaller of [chain.resize("50%"), chain.sample("50%")]) {
    t.deepEqual((await framesOf(smaller))[0].metadata.page, { x: 5, y: 2, width: 20, height: 10 });
  }
});
