import { createPixelwright } from "@pixelwright/core";
import transform from "@pixelwright/filter-transform";
import { fromSamples } from "@pixelwright/pixels";
import { framesOf, hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import wpg from "../dist/index.js";

const { read } = createPixelwright([wpg, transform]);
const words = (...values) => values.flatMap((value) => [value & 0xff, value >> 8]);
const header = (version) => [0xff, 0x57, 0x50, 0x43, 16, 0, 0, 0, 1, 0x16, version, 0, 0, 0, 0, 0];

const version1 = (...records) =>
  Uint8Array.from([
    ...header(1),
    ...records.flatMap(([type, ...body]) => [type, 0xff, ...words(body.length), ...body]),
    0x10,
    0,
  ]);
const version2 = (...records) =>
  Uint8Array.from([
    ...header(2),
    ...records.flatMap(([type, ...body]) => [4, type, 0, body.length, ...body]),
    4,
    2,
    0,
    0,
  ]);

const CASES = [
  [
    "each run of version 1",
    version1([0x0b, ...words(4, 2, 8, 0, 0), 1, 5, 0x82, 6, 0x80, 1, 0, 1]),
    [5, 6, 6, 255, 5, 6, 6, 255],
  ],
  ["a mirrored bitmap", version1([0x14, ...words(0x8000, 0, 0, 0, 0, 2, 1, 4, 75, 75), 1, 0x12]), [2, 1]],
  ["bits with no compression", version2([0x0e, ...words(2, 2), 1, 0, 0x80, 0x40]), [1, 0, 0, 1]],
  [
    "each run of version 2",
    version2([0x0e, ...words(4, 2), 4, 1, 0x80, 9, 0xfd, 0, 0x7f, 0, 0xff, 0, 0xfe, 0]),
    [9, 9, 0, 255, 9, 9, 0, 255],
  ],
  [
    "a row stored as a difference",
    version2([0x0e, ...words(1, 3), 8, 1, 0x7d, 3, 0, 1, 2, 3, 0x7e, 0, 4, 4, 4, 0, 8, 8, 8]),
    [1, 2, 3, 5, 6, 7, 8, 8, 8],
  ],
];

testCoder(test, wpg, { with: [transform], layouts: ["gray8", "palette8"], samples: CASES.map(([, file]) => file) });

for (const [title, file, samples] of CASES) {
  test(`reads ${title}`, async (t) => t.deepEqual(await samplesOf(read(file)), samples));
}

test("colours that a file does not set are the VGA's", async (t) => {
  const file = version1([0x0e, ...words(2, 1), 7, 8, 9], [0x0b, ...words(1, 1, 8, 0, 0), 1, 0]);
  const [{ palette }] = await framesOf(read(file));
  const colors = [1, 2, 32, 40, 48].map((index) => [...palette.subarray(4 * index, 4 * index + 3)]);
  t.deepEqual(colors, [
    [0, 0, 168],
    [7, 8, 9],
    [0, 0, 252],
    [252, 0, 0],
    [0, 252, 0],
  ]);
});

test("a graphic of shapes alone is refused", async (t) => {
  const file = version1([0x05, ...words(0, 0, 9, 9)]);
  await t.throwsAsync(samplesOf(read(file)), { code: "unsupported", message: /shapes/ });
});

test("writes runs and literals of four-bit indexes, at 72 pixels an inch", async (t) => {
  const shape = { width: 10, height: 1, layout: { model: "palette", sample: "u8", alpha: false } };
  const picture = fromSamples({ ...shape, palette: hex("010203ff 040506ff") }, hex("000100010001 01010100"));
  const file = await read(picture).toBuffer("wpg");
  t.deepEqual([...file.subarray(-19)], [...hex("0b0f 0a00 0100 0400 4800 4800 8301 021110 1000")]);
});

test("a plain bitmap of one bit is black and white, whatever palette the shapes have", async (t) => {
  const whiteAndYellow = [0x0e, ...words(0, 2), 255, 255, 255, 255, 255, 87];
  const [{ palette }] = await framesOf(read(version1(whiteAndYellow, [0x0b, ...words(2, 1, 1, 0, 0), 1, 0x40])));
  t.deepEqual([...palette], [...hex("000000ff ffffffff")]);
});
