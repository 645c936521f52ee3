import { createPixelwright, encodeLatin1 } from "@pixelwright/core";
import resize from "@pixelwright/filter-resize";
import { fromSamples } from "@pixelwright/pixels";
import { framesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import pcd from "../dist/index.js";

const { read } = createPixelwright([pcd, resize]);
const SECTOR = 2048;
const RGB = { model: "rgb", sample: "u8", alpha: false };

function fillGray(file, sector, width, luma) {
  for (let pair = 0, at = sector * SECTOR; pair < width / 3; pair++, at += 3 * width) {
    file
      .fill(luma, at)
      .fill(156, at + 2 * width, at + 2.5 * width)
      .fill(137, at + 2.5 * width, at + 3 * width);
  }
}

function imagePack({ turns = 0, sectors = 385 } = {}) {
  const file = new Uint8Array(sectors * SECTOR);
  file.set(encodeLatin1("PCD_IPI"), SECTOR);
  file[0xe02] = turns;
  for (const [sector, width, luma] of [
    [4, 192, 20],
    [23, 384, 60],
    [96, 768, 100],
  ]) {
    fillGray(file, sector, width, luma);
  }
  return file.fill(0, 384 * SECTOR);
}

const first = async (file, options) => (await framesOf(read(file, options)))[0];

testCoder(test, pcd, {
  samples: [{ file: imagePack().slice(0, 22 * SECTOR), settings: { size: "192x128" } }],
  settings: { size: "192x128" },
  // What is read back is always a whole frame, whatever the size of the picture in it.
  roundTrip: false,
  layouts: ["gray16", "rgba8"],
  sizes: [[3, 5]],
  mutations: 30,
  formats: { PCDS: false },
});

test("a frame number or a size chooses the resolution", async (t) => {
  for (const [options, width, value] of [
    [{}, 768, 144],
    [{ frames: [1] }, 192, 27],
    [{ size: "200x100" }, 384, 88],
  ]) {
    const { samples, ...frame } = await first(imagePack(), options);
    t.deepEqual([frame.width, samples[0], samples.at(-1)], [width, value, value]);
  }
  await t.throwsAsync(first(imagePack(), { frames: [4] }), { message: /no resolution above 768x512/ });
});

test("a quarter turn anticlockwise brings the first pixel to the bottom left", async (t) => {
  const file = imagePack({ turns: 1 }).fill(206, 4 * SECTOR, 4 * SECTOR + 1);
  const { width, height, samples } = await first(file, { frames: [1] });
  t.deepEqual([width, height, samples[191 * 128 * 3], samples[0]], [128, 192, 255, 27]);
});

test("4Base adds its corrections to an enlargement of Base", async (t) => {
  const file = imagePack({ sectors: 390 });
  // The code 0 adds nothing, and the code 1 takes 80 away.
  file.set([1, 0, 0, 0, 0, 0, 0x80, 0, -80], 388 * SECTOR);
  file.set([0xff, 0xff, 0xfe, 0, 0, 0x40, ...Array(191).fill(0), 0xff, 0xff, 0xfe, 0x08, 0], 389 * SECTOR);
  const { width, samples } = await first(file, { frames: [4] });
  t.deepEqual([width, samples[0], samples[3], samples[6]], [1536, 144, 27, 144]);
});

test("an overview pack has a frame for each thumbnail", async (t) => {
  const file = new Uint8Array(41 * SECTOR);
  file.set(encodeLatin1("PCD_OPA\0\0\0\0\x02"));
  fillGray(file, 5, 192, 20);
  fillGray(file, 23, 192, 100);
  t.deepEqual(
    (await framesOf(read(file))).map(({ samples }) => samples[0]),
    [27, 144],
  );
});

test("a picture is written in PhotoYCC, shrunk to fit and centred on the border colour", async (t) => {
  const red = Uint8Array.from({ length: 1536 * 8 * 3 }, (_, at) => (at % 3 ? 0 : 255));
  const image = fromSamples({ width: 1536, height: 8, layout: RGB }, red);
  const file = await read(image).toBuffer("pcds", { bordercolor: "white" });
  const stored = (pair) => [0, 1536, 1920].map((at) => file[96 * SECTOR + pair * 2304 + at]);
  t.deepEqual(
    [stored(0), stored(127)],
    [
      [206, 156, 137],
      [62, 118, 244],
    ],
  );
});

test("a portrait comes back upright", async (t) => {
  const image = fromSamples({ width: 2, height: 4, layout: RGB }, new Uint8Array(24).fill(255, 0, 3));
  const { width, samples } = await first(await read(image).toBuffer("pcd", { bordercolor: "black" }));
  t.deepEqual([width, samples.indexOf(255)], [512, (382 * 512 + 255) * 3]);
});
