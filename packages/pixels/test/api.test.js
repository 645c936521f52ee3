import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { Image, Progress, provide } from "@pixelwright/core";
import test from "ava";
import fc from "fast-check";
import * as pixels from "../dist/index.js";
import { inJob, layouts, patterned, sampleAt } from "./helpers.js";

const { constitute, dispatch, fromSamples, iterateModify, iterateNew, iterateRead, readAll, setDepth } = pixels;
const GRAY = { model: "gray", sample: "u8", alpha: false };
const ONE_PIXEL = { width: 1, height: 1 };
const between = (min, max) => fc.integer({ min, max });
const six = () => constitute({ width: 3, height: 2 }, "I", Uint8Array.of(10, 20, 30, 40, 50, 60));

const manual = readFileSync(new URL("../../../docs/pixels.md", import.meta.url), "utf8");
const AsyncFunction = (async () => {}).constructor;
for (const [index, [, code]] of [...manual.matchAll(/```js\n(.*?)```/gs)].entries()) {
  test(`example ${index + 1} of the manual holds`, async (t) => {
    t.regex(code, /assert\./);
    await inJob((context) => {
      const scope = { ...pixels, assert, context, image: six() };
      return new AsyncFunction(...Object.keys(scope), `{${code}}`)(...Object.values(scope));
    });
  });
}

test("an iterator gets the matching rows of images of any layouts, in memory and on disk", async (t) => {
  const size = fc.record({ width: between(1, 5), height: between(1, 5) });
  const kinds = fc.array(layouts, { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(size, kinds, fc.boolean(), fc.boolean(), (area, chosen, startsBlank, onDisk) => {
    const check = async (context) => {
      const [image, ...rest] = chosen.map((layout) => patterned({ width: 7, height: 8, layout }));
      const others = rest.map((other, x) => ({ image: other, x, y: 3 }));
      const region = { x: 2, y: 1, ...area };
      const rowOf = ({ channels }, x, y) =>
        Array.from({ length: area.width * channels }, (_, at) =>
          sampleAt(x + Math.floor(at / channels), y, at % channels),
        );
      const visit = ({ samples, others: rows, y }) => {
        t.deepEqual(
          [...samples],
          rowOf(image, 2, y).map((sample) => (startsBlank ? 0 : sample)),
        );
        t.deepEqual(
          rows.map((row) => [...row]),
          rest.map((other, x) => rowOf(other, x, y + 2)),
        );
        samples.fill(255);
      };
      const result = await (startsBlank ? iterateNew : iterateModify)(image, visit, context, { region, others });
      const isInside = (pixel) =>
        pixel % 7 >= 2 && pixel % 7 < 2 + area.width && pixel >= 7 && pixel < 7 + 7 * area.height;
      const expected = (await readAll(image, roomy)).map((v, at) =>
        isInside(Math.floor(at / image.channels)) ? 255 : v,
      );
      t.deepEqual(await readAll(result, roomy), expected);
    };
    return inJob(check, { limits: onDisk ? { memory: 0 } : {} });
  });
  const roomy = await inJob(async (context) => context);
  await fc.assert(property, { seed: 3, numRuns: 40 });
});

test("an iterator reports its progress, and stops when it is cancelled", async (t) => {
  const reports = [];
  const services = [provide(Progress, () => (task, done, total) => reports.push([task, done, total]))];
  const controller = new AbortController();
  let rows = 0;
  const options = { task: "count", signal: controller.signal, onProgress: () => controller.abort() };
  const image = pixels.solid({ width: 2000, height: 500 }, { red: 0, green: 0, blue: 0, alpha: 1 }, GRAY);
  await t.throwsAsync(
    inJob((context) => iterateRead(image, () => rows++, context, options), { services }),
    { code: "aborted" },
  );
  t.deepEqual(reports, [["count", rows, 500]]);
  t.true(rows < 500);
});

test("an iterator refuses a region that another image cannot give, and an index with no colour", (t) =>
  inJob(async (context) => {
    const others = [{ image: six(), x: 1, y: 0 }];
    await t.throwsAsync(
      iterateRead(six(), () => {}, context, { others }),
      { message: /within the 3x2 image/ },
    );
    const layout = { ...GRAY, model: "palette" };
    const indexed = fromSamples({ ...ONE_PIXEL, layout, palette: new Uint8Array(8) }, Uint8Array.of(1));
    await t.throwsAsync(
      iterateModify(indexed, ({ samples }) => samples.fill(2), context),
      { message: /below 2/ },
    );
  }));

test("iterateNew never computes the pixels that it replaces", (t) =>
  inJob(async (context) => {
    const unread = new Image({ width: 1, height: 2, layout: GRAY, bands: () => t.fail() });
    const result = await iterateNew(unread, ({ samples, y }) => samples.fill(y + 1), context);
    t.deepEqual([...(await readAll(result, context))], [1, 2]);
  }));

test("every array type carries a fifth of full scale to every other", (t) =>
  inJob(async (context) => {
    const fifths = [
      [Uint8Array, 51],
      [Uint16Array, 13_107],
      [Uint32Array, 858_993_459],
      [Float32Array, 0.2],
      [Float64Array, 0.2],
    ];
    for (const [From, given] of fifths) {
      for (const [type, expected] of fifths) {
        const found = await dispatch(constitute(ONE_PIXEL, "GO", From.of(given, given)), { map: "GOR", type }, context);
        t.true(found instanceof type && found[2] === 0);
        t.true(
          found.subarray(0, 2).every((value) => Math.abs(value / expected - 1) < 1e-6),
          `${From.name} to ${type.name}`,
        );
      }
    }
  }));

test("dispatch converts between light, inks and intensity, over a region", (t) =>
  inJob(async (context) => {
    const image = constitute({ width: 2, height: 2 }, "bgr", Uint8Array.of(...new Array(9).fill(0), 0, 0, 255));
    const request = { map: "CMYKIRPA", type: Uint8Array, region: { x: 1, y: 1, ...ONE_PIXEL } };
    t.deepEqual([...(await dispatch(image, request, context))], [0, 255, 255, 0, 76, 255, 0, 255]);
    const cyan = constitute(ONE_PIXEL, "KC", Float64Array.of(0, 1.5));
    t.deepEqual([...(await dispatch(cyan, { map: "RGB", type: Uint8Array }, context))], [0, 255, 255]);
  }));

test("constitute copies its array, and says what is wrong with a bad one", async (t) => {
  const samples = Uint8Array.of(5);
  const image = constitute(ONE_PIXEL, "I", samples);
  samples[0] = 6;
  t.deepEqual([...(await inJob((context) => readAll(image, context)))], [5]);
  t.throws(() => constitute(ONE_PIXEL, "RGB", samples), { code: "usage", message: /expected 3 samples/ });
  t.throws(() => constitute(ONE_PIXEL, "X", samples), { code: "usage", message: /found "X"/ });
  t.throws(() => constitute(ONE_PIXEL, "I", Int8Array.of(1)), { code: "usage", message: /found Int8Array/ });
  t.throws(() => constitute(ONE_PIXEL, "RK", new Uint8Array(2)), { code: "usage", message: /both/ });
});

test("a depth of n bits leaves 2^n levels, black and white among them", (t) =>
  inJob(async (context) => {
    const ramp = constitute(
      { width: 4096, height: 1 },
      "I",
      Float32Array.from({ length: 4096 }, (_, at) => at / 4095),
    );
    for (const depth of [1, 3, 8, 10]) {
      const levels = [...new Set(await readAll(setDepth(ramp, depth), context))];
      t.deepEqual([levels.length, levels[0], levels.at(-1)], [2 ** depth, 0, depth > 8 ? 65_535 : 255]);
    }
    t.throws(() => setDepth(ramp, 33), { code: "usage" });
  }));

test("T in a map is alpha", (t) =>
  inJob(async (context) => {
    const image = constitute(ONE_PIXEL, "IT", Uint8Array.of(9, 51));
    t.deepEqual([...(await dispatch(image, { map: "ATO", type: Uint8Array }, context))], [51, 51, 204]);
  }));
