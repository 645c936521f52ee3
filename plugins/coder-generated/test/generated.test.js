import { createPixelwright } from "@pixelwright/core";
import { framesOf, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import generated from "../dist/index.js";

const { read } = createPixelwright([generated]);
const make = (format, text, settings) => read(text, { format, ...settings });
const MAX = 65535;

testCoder(test, generated, {
  settings: { size: "9x5", seed: 1 },
  samples: ["", "red-none"],
  formats: {
    IDENTITY: { samples: ["2"], mutations: 5 },
    IMAGE: { samples: ["bricks", "gray50"] },
    ROSE: { samples: ["rose"], mutations: 1 },
    LOGO: false,
    GRANITE: false,
    NETSCAPE: false,
  },
});

test("a gradient runs down, or as defined, to the colour that contrasts", async (t) => {
  const redToWhite = [MAX, 0, 0, MAX, 32768, 32768, MAX, MAX, MAX];
  t.deepEqual(await samplesOf(make("gradient", "red", { size: "1x3" })), redToWhite);
  t.deepEqual(
    await samplesOf(make("gradient", "white-red", { size: "3x1", "gradient:direction": "West" })),
    redToWhite,
  );
  await t.throwsAsync(make("gradient", "red").info(), { code: "usage", message: /-size/ });
});

test("plasma follows its seed, and is smooth", async (t) => {
  const clouds = (seed) => samplesOf(make("plasma", "fractal", { size: "200x1", seed }));
  const samples = await clouds(1);
  t.deepEqual(await clouds(1), samples);
  t.notDeepEqual(await clouds(2), samples);
  t.true(samples.slice(3).every((sample, at) => Math.abs(sample - samples[at]) < MAX / 8));
});

test("the identity counts through red, then green, then blue", async (t) => {
  const samples = await samplesOf(make("identity", "2"));
  const pixel = (index) => samples.slice(3 * index, 3 * index + 3).map((sample) => (3 * sample) / MAX);
  t.deepEqual([1, 4, 16, 63].flatMap(pixel), [1, 0, 0, 0, 1, 0, 0, 0, 1, 3, 3, 3]);
});

test("the pictures have GraphicsMagick's sizes", async (t) => {
  for (const [name, size] of Object.entries({
    logo: [654, 418],
    rose: [70, 46],
    granite: [128, 128],
    netscape: [216, 144],
  })) {
    const [{ width, height, samples }] = await framesOf(make(name, ""));
    t.deepEqual([width, height], size);
    t.true(new Set(samples).size > 5);
  }
});

test("the colour cube has all 216 colours", async (t) => {
  const samples = await samplesOf(make("netscape", ""));
  t.is(
    new Set(Array.from({ length: samples.length / 3 }, (_, at) => `${samples.slice(3 * at, 3 * at + 3)}`)).size,
    216,
  );
});

test("a grey pattern is as light as its name says", async (t) => {
  const samples = await samplesOf(make("pattern", "gray25"));
  t.is(samples.filter(Boolean).length / samples.length, 0.25);
});
