import { createPixelwright } from "@pixelwright/core";
import quantize from "@pixelwright/filter-quantize";
import { convertLayout, fromSamples } from "@pixelwright/pixels";
import { LAYOUTS, makePicture, psnr, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin, quantize]);
const hex = (text) => Buffer.from(text.replaceAll(" ", ""), "hex");
const pixelsOf = (bytes) => read(bytes).withImages(([image]) => samplesOf(convertLayout(image, {})));

testCoder(test, plugin, {
  with: [quantize],
  layouts: ["gray8", "rgb8", "rgba16", "palette8"],
  lossy: 25,
  mutations: 100,
});

const WITH_LENGTH = "4b4d4e53 12000000 00000003 00000001 02 ff0000 0000ff 00 01 00";
const RED_BLUE_RED = [255, 0, 0, 0, 0, 255, 255, 0, 0];

test("KMNS is written as the original tool writes it", async (t) => {
  const image = fromSamples({ width: 3, height: 1, layout: LAYOUTS.rgb8 }, Uint8Array.from(RED_BLUE_RED));
  t.deepEqual(Buffer.from(await read(image).toBuffer("kmns", { k: 2 })), hex(WITH_LENGTH));
});

test("KMNS is read with and without the length", async (t) => {
  const body = "02 ff0000 0000ff 00 01 00";
  for (const file of [WITH_LENGTH, `4b4d4e53 00000003 00000001 ${body}`, `4b4d4e53 03000000 01000000 ${body}`]) {
    t.deepEqual(await pixelsOf(hex(file)), RED_BLUE_RED);
  }
});

test("KMNS finds clusters that lie well apart, the same every time", async (t) => {
  const image = fromSamples({ width: 6, height: 1, layout: LAYOUTS.gray8 }, Uint8Array.of(0, 4, 100, 104, 250, 254));
  const file = await read(image).toBuffer("kmns", { k: 3, maxIterations: 5 });
  t.deepEqual(
    (await pixelsOf(file)).filter((_, at) => at % 3 === 0),
    [2, 2, 102, 102, 252, 252],
  );
  t.deepEqual(await read(image).toBuffer("kmns", { k: 3, maxIterations: 5 }), file);
});

test("AKMN reaches the PSNR asked for, and a lower one takes fewer bytes", async (t) => {
  const picture = makePicture({ width: 48, height: 32, layout: "rgb8" });
  const [rough, fine] = [
    await read(picture).toBuffer("akmn", { psnr: 24 }),
    await read(picture).toBuffer("akmn", { psnr: 32 }),
  ];
  t.true(psnr(await samplesOf(picture), await pixelsOf(rough)) >= 24);
  t.true(psnr(await samplesOf(picture), await pixelsOf(fine)) >= 32);
  t.true(rough.length < fine.length);
});

const VERSION_1 =
  "414b4d4e01000000280000001e0200000000c80000ff005a008000000028c1da5dc386e6b8ace4fd689600578e5cc4fcdd9d29a53171ae1b3971b0e767dee6a891310e448694807ca572";

test("a stored file of AKMN version 1 opens, with its alpha", async (t) => {
  const colors = [
    [200, 0, 0, 255],
    [0, 90, 0, 128],
    [0, 0, 0, 0],
  ];
  const expected = Array.from({ length: 40 * 30 }, (_, at) => colors[at % 37 === 0 ? 2 : Number(at % 40 > 33)]);
  t.deepEqual(await pixelsOf(hex(VERSION_1)), expected.flat());
});

test("a later version of AKMN is refused by name", async (t) => {
  await t.throwsAsync(read(hex(VERSION_1).fill(2, 4, 5)).info(), { code: "unsupported", message: /found 2/ });
});
