import { createPixelwright, definePlugin, defineSetting, param, provide } from "@pixelwright/core";
import resize from "@pixelwright/filter-resize";
import transform from "@pixelwright/filter-transform";
import { Compositor, fromSamples } from "@pixelwright/pixels";
import { framesOf, samplesOf, testOperations } from "@pixelwright/testkit";
import test from "ava";
import sequence from "../dist/index.js";

const { read } = createPixelwright([sequence, resize, transform]);

function row(samples, { alpha = false, x, pageWidth = 0, ...rest } = {}) {
  const metadata = { ...rest, page: x === undefined ? undefined : { x, y: 0, width: pageWidth, height: 1 } };
  const layout = { model: "gray", sample: "u8", alpha };
  const width = samples.length / (alpha ? 2 : 1);
  return fromSamples({ width, height: 1, layout, metadata }, Uint8Array.from(samples));
}
const textsOf = async (chain) => (await framesOf(chain)).map(({ samples }) => samples.join(" "));

testOperations(test, sequence, { with: [resize, transform], cases: { morph: [1], append: ["Down", "Right"] } });

test("append fills the gaps with the background, which otherwise has no effect", async (t) => {
  const chain = read([row([1, 2]), row([3])]);
  t.deepEqual(await samplesOf(chain.append()), [1, 2, 3, 255]);
  t.deepEqual(await samplesOf(chain.append("Right", { background: "red" })), [1, 2, 3]);
});

test("average is the mean, of images of one size", async (t) => {
  t.deepEqual(await samplesOf(read([row([0, 10]), row([30, 10]), row([61, 40])]).average()), [30, 20]);
  const uneven = read([row([1]), row([1, 2])]);
  await t.throwsAsync(uneven.average().info(), { code: "usage", message: /1x1 and 2x1/ });
});

test("morph moves both the samples and the size in even steps", async (t) => {
  const frames = await textsOf(read([row([0]), row([90, 90, 90, 90])]).morph(2));
  t.deepEqual(frames, ["0", "30 30", "60 60 60", "90 90 90 90"]);
});

test("flatten keeps the first image's size, and mosaic grows", async (t) => {
  const chain = read([row([100, 100]), row([200, 51, 0, 51], { alpha: true, x: 1 })]);
  t.deepEqual(await samplesOf(chain.flatten()), [100, 120]);
  t.deepEqual(await samplesOf(chain.mosaic()), [100, 255, 120, 255, 204, 255]);
});

test("flatten lays a transparent image on the background, even a transparent one", async (t) => {
  const veil = row([0, 51], { alpha: true });
  t.deepEqual(await samplesOf(read(veil).flatten("white")), [204]);
  t.deepEqual(await samplesOf(read([veil, veil]).flatten("transparent")), [0, 92]);
});

test("a compose setting other than Over hands the layers to the compositor", async (t) => {
  const calls = [];
  const compositor = async (canvas, { image, x, y }) => {
    calls.push([await samplesOf(image), { x, y }]);
    return canvas;
  };
  const settings = [defineSetting({ name: "compose", summary: "An operator.", value: param.text().optional() })];
  const library = createPixelwright([
    sequence,
    definePlugin({ name: "recorder", provides: [provide(Compositor, () => compositor)], settings }),
  ]);
  const chain = library.read([row([1, 2]), row([3], { x: 1 })]);
  t.deepEqual(await samplesOf(chain.set({ compose: "over" }).flatten()), [1, 3]);
  t.deepEqual(await samplesOf(chain.set({ compose: "Multiply" }).flatten()), [1, 2]);
  t.deepEqual(calls, [[[3], { x: 1, y: 0 }]]);
});

test("coalesce follows each frame's disposal, as the GIF specification has it", async (t) => {
  const play = (dispose) => textsOf(read([row([1, 2, 3]), row([8], { x: 1, dispose }), row([9], { x: 2 })]).coalesce());
  t.deepEqual(await play("None"), ["1 2 3", "1 8 3", "1 8 9"]);
  t.deepEqual(await play("Previous"), ["1 2 3", "1 8 3", "1 2 9"]);
  t.deepEqual(await play("Background"), ["1 255 2 255 3 255", "1 255 8 255 3 255", "1 255 0 0 9 255"]);
});

test("coalesce puts a small first frame on its page, and keeps each frame's delay", async (t) => {
  const chain = read([row([5], { x: 1, pageWidth: 2, delay: 3 }), row([6], { x: 0, delay: 4 })]).coalesce();
  t.deepEqual(await textsOf(chain), ["0 0 5 255", "6 255 5 255"]);
  const delays = (await framesOf(chain)).map(({ metadata }) => metadata.delay);
  t.deepEqual(delays, [3, 4]);
});

test("what does not move in an animation does not flicker once it is coalesced and resized", async (t) => {
  const still = Array.from({ length: 40 }, (_, x) => (x * 97) % 256);
  const frames = [row(still), row([0, 255, 0, 0], { alpha: true, x: 37 }), row([255], { x: 39 })];
  const resized = await framesOf(read(frames).coalesce().resize("20x1!"));
  for (const { samples, metadata } of resized) {
    t.deepEqual(samples.slice(0, 14), resized[0].samples.slice(0, 14));
    t.deepEqual(metadata.page, { x: 0, y: 0, width: 20, height: 1 });
  }
});

test("deconstruct keeps only what changed, at its offset", async (t) => {
  const frames = await framesOf(read([row([1, 2, 3, 4]), row([1, 7, 8, 4])]).deconstruct());
  t.deepEqual([...frames[1].samples], [7, 8]);
  t.deepEqual(frames[1].metadata.page, { x: 1, y: 0, width: 4, height: 1 });
});

test("coalesce undoes deconstruct, even where pixels turn transparent", async (t) => {
  const texts = ["1 255 0 0 3 255", "1 255 2 255 3 255", "0 0 2 255 3 255", "0 0 2 255 9 255"];
  const frames = texts.map((text) => row(text.split(" "), { alpha: true, dispose: "Background" }));
  t.deepEqual(await textsOf(read(frames).deconstruct().coalesce()), texts);
});
