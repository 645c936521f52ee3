import { allocateSamples } from "@pixelwright/core";
import test from "ava";
import fc from "fast-check";
import { cacheImage, createCache, readAll, slideWindow } from "../dist/index.js";
import { inJob, layouts, mockFiles, patterned, sampleAt } from "./helpers.js";

const GRAY = { model: "gray", sample: "u8", alpha: false };
const between = (min, max) => fc.integer({ min, max });
const methods = fc.constantFrom("Edge", "Mirror", "Tile", "Constant");
const outsideFor = (method, image) =>
  method === "Constant" ? allocateSamples(image.layout.sample, image.channels).fill(255) : method;

/** The rules of virtual pixels, one step at a time. */
function fold(start, size, method) {
  let at = start;
  while (at < 0 || at >= size) {
    if (method === "Constant") return undefined;
    if (method === "Edge") at = at < 0 ? 0 : size - 1;
    else if (method === "Tile") at += at < 0 ? size : -size;
    else at = at < 0 ? -1 - at : 2 * size - 1 - at;
  }
  return at;
}

function matchesPattern(samples, image, region, method) {
  const { channels } = image;
  const expected = (at) => {
    const pixel = Math.floor(at / channels);
    const x = fold(region.x + (pixel % region.width), image.width, method);
    const y = fold(region.y + Math.floor(pixel / region.width), image.height, method);
    return x === undefined || y === undefined ? 255 : sampleAt(x, y, at % channels);
  };
  return samples.length === region.width * region.height * channels && samples.every((v, at) => v === expected(at));
}

test("memory and disk give the same regions and virtual pixels", async (t) => {
  const side = fc.oneof(between(1, 5), between(120, 270));
  const shapes = fc.record({ width: side, height: side, layout: layouts, rowsInBand: between(1, 40) });
  const regions = fc.record({
    x: between(-9, 140),
    y: between(-9, 140),
    width: between(1, 40),
    height: between(1, 40),
  });
  const property = fc.asyncProperty(shapes, regions, methods, async (shape, region, method) => {
    const image = patterned(shape);
    for (const limits of [{}, { memory: 0 }, { memory: 0, map: 0 }]) {
      const check = async (context) => {
        const cache = await cacheImage(image, context, { shared: shape.layout.alpha });
        t.is(cache.samples === undefined, limits.memory === 0);
        t.true(matchesPattern(cache.read(region, outsideFor(method, image)), image, region, method));
      };
      await inJob(check, { limits });
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test("columns written to a disk cache come back as rows", async (t) => {
  const image = patterned({ width: 301, height: 259, layout: GRAY });
  const check = async (context) => {
    const source = await cacheImage(image, context);
    const copy = await createCache(image, context);
    for (let x = 0; x < image.width; x += 7) {
      const strip = { x, y: 0, width: 7, height: image.height };
      copy.write(strip, source.read(strip));
    }
    const samples = new Uint8Array(301 * 259);
    let at = 0;
    for (const band of copy.bands()) {
      samples.set(band, at);
      at += band.length;
    }
    t.true(matchesPattern(samples, image, { x: 0, y: 0, width: 301, height: 259 }));
  };
  await inJob(check, { limits: { memory: 0, map: 40_000 } });
});

test("a sliding window holds each row with its margins, even margins larger than the image", async (t) => {
  const shapes = fc.record({
    width: between(1, 7),
    height: between(1, 12),
    layout: layouts,
    rowsInBand: between(1, 5),
  });
  const margins = fc.record({ x: between(0, 9), y: between(0, 14) });
  const property = fc.asyncProperty(shapes, margins, between(1, 6), methods, (shape, margin, rows, method) =>
    inJob(async (context) => {
      const image = patterned(shape);
      let top = 0;
      for await (const window of slideWindow(image, { margin, rows, outside: outsideFor(method, image) }, context)) {
        const size = { width: image.width + 2 * margin.x, height: window.rows + 2 * margin.y };
        t.true(matchesPattern(window.samples, image, { x: -margin.x, y: top - margin.y, ...size }, method));
        top += window.rows;
      }
      t.is(top, image.height);
    }),
  );
  await fc.assert(property, { seed: 2, numRuns: 150 });
});

test("an edit shows only once committed, and never in the original", (t) =>
  inJob(async (context) => {
    const image = patterned({ width: 2, height: 1, layout: GRAY });
    const cache = await cacheImage(image, context);
    const [editor, reader] = [cache.view(), cache.view("Tile")];
    const held = reader.pixel(3, 0);
    const edit = editor.edit({ x: 1, y: 0, width: 1, height: 1 });
    edit.samples[0] += 100;
    t.is(reader.pixel(1, 0)[0], 7);
    edit.commit();
    t.deepEqual([reader.pixel(3, 0)[0], held[0]], [107, 7]);
    t.deepEqual([...(await readAll(cache.toImage(image), context))], [0, 107]);
    t.deepEqual([...(await readAll(image, context))], [0, 7]);
    t.throws(() => edit.commit(), { code: "usage", message: /never changes/ });
  }));

test("a region outside the image, or too few samples, cannot be written", (t) =>
  inJob(async (context) => {
    const cache = await createCache({ width: 4, height: 4, layout: GRAY }, context);
    t.throws(() => cache.write({ x: 3, y: 0, width: 2, height: 1 }, new Uint8Array(2)), { message: /within the 4x4/ });
    t.throws(() => cache.write({ x: 0, y: 0, width: 2, height: 1 }, new Uint8Array(1)), { message: /expected 2/ });
    t.throws(() => cache.read({ x: 0.5, y: 0, width: 1, height: 1 }), { message: /whole pixels/ });
  }));

for (const [name, limit] of Object.entries({ Disk: { disk: 150 }, Files: { files: 1 } })) {
  test(`the ${name} limit holds over all caches, and a failed job gives everything back`, async (t) => {
    const files = mockFiles();
    let limits;
    const twoCaches = async (context) => {
      limits = context.limits;
      for (const _ of [1, 2]) await createCache({ width: 10, height: 10, layout: GRAY }, context);
    };
    const expected = { code: "limit", message: new RegExp(`-limit ${name}`) };
    await t.throwsAsync(inJob(twoCaches, { limits: { memory: 0, ...limit }, files }), expected);
    t.deepEqual([files.opened, limits.used("disk"), limits.used("files"), limits.used("map")], [0, 0, 0, 0]);
  });
}
