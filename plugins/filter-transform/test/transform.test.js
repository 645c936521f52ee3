import { createPixelwright } from "@pixelwright/core";
import { fromSamples, readAll } from "@pixelwright/pixels";
import test from "ava";
import transform from "../dist/index.js";

const { read } = createPixelwright([transform]);
const layout = { model: "gray", sample: "u8", alpha: false };
const image = fromSamples({ width: 3, height: 2, layout }, Uint8Array.of(1, 2, 3, 4, 5, 6));
const samplesOf = (chain) => chain.withImages(async ([result], context) => [...(await readAll(result, context))]);

test("flop mirrors each row", async (t) => {
  t.deepEqual(await samplesOf(read(image).flop()), [3, 2, 1, 6, 5, 4]);
});

test("crop measures its offset from the gravity's corner", async (t) => {
  t.deepEqual(await samplesOf(read(image).crop("2x1+0+0", { gravity: "SouthEast" })), [5, 6]);
});

test("a crop outside the image is refused", async (t) => {
  await t.throwsAsync(read(image).crop({ width: 1, height: 1, x: 9, y: 0 }).info(), { code: "usage" });
});
