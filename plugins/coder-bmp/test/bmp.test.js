import png from "@pixelwright/coder-png";
import { ByteWriter, createPixelwright } from "@pixelwright/core";
import { makePicture, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import bmp from "../dist/index.js";

const { read } = createPixelwright([bmp, png]);

function bitmap({ length = 40, width, height = 1, bits, method = 0, colors = 0, masks = [], data }) {
  const header = new ByteWriter("little")
    .u32(length)
    .u32(width)
    .u32(height)
    .u16(1)
    .u16(bits)
    .u32(method)
    .fill(12)
    .u32(colors)
    .u32(0);
  for (const mask of masks) header.u32(mask);
  header.fill(Math.max(0, length - header.length) + 4 * colors);
  const start = 14 + header.length;
  return new ByteWriter("little")
    .latin1("BM")
    .u32(start + data.length)
    .u32(0)
    .u32(start)
    .bytes(header.toBytes())
    .bytes(data)
    .toBytes();
}

const CASES = [
  [
    "rows from the bottom, padded",
    { width: 1, height: 2, bits: 24, data: [1, 2, 3, 0, 4, 5, 6, 0] },
    [6, 5, 4, 3, 2, 1],
  ],
  ["rows from the top", { width: 1, height: -2, bits: 24, data: [1, 2, 3, 0, 4, 5, 6, 0] }, [3, 2, 1, 6, 5, 4]],
  ["an unused fourth byte", { width: 1, bits: 32, data: [1, 2, 3, 0] }, [3, 2, 1]],
  ["alpha in the fourth byte", { width: 1, bits: 32, data: [1, 2, 3, 9] }, [3, 2, 1, 9]],
  [
    "5-6-5 fields",
    { width: 1, bits: 16, method: 3, masks: [0xf800, 0x7e0, 0x1f], data: [0x01, 0xfc, 0, 0] },
    [255, 130, 8],
  ],
  [
    "10-bit fields",
    {
      length: 108,
      width: 1,
      bits: 32,
      method: 3,
      masks: [0x3ff00000, 0xffc00, 0x3ff, 0xc0000000],
      data: [255, 3, 0, 64],
    },
    [0, 0, 65535, 21845],
  ],
  ["RLE4", { width: 6, bits: 4, method: 2, colors: 9, data: [3, 0x12, 0, 3, 0x45, 0x60, 0, 1] }, [1, 2, 1, 4, 5, 6]],
  [
    "RLE8 that skips",
    { width: 2, height: 2, bits: 8, method: 1, colors: 9, data: [1, 7, 0, 2, 0, 1, 1, 8, 0, 1] },
    [0, 8, 7, 0],
  ],
  ["OS/2's RLE24", { length: 64, width: 2, bits: 24, method: 4, data: [2, 1, 2, 3, 0, 1] }, [3, 2, 1, 3, 2, 1]],
];

testCoder(test, bmp, {
  keeps: ["rgb8", "palette8"],
  formats: {
    BMP: {
      keeps: ["rgb8", "rgba8", "palette8"],
      variants: [{ compress: "RLE" }],
      samples: CASES.map(([, file]) => bitmap(file)),
    },
  },
});

for (const [title, file, samples] of CASES) {
  test(`reads ${title}`, async (t) => t.deepEqual(await samplesOf(read(bitmap(file))), samples));
}

test("reads an embedded PNG", async (t) => {
  const picture = makePicture({ width: 3, height: 1 });
  const data = await read(picture).toBuffer("png");
  t.deepEqual(await samplesOf(read(bitmap({ width: 3, bits: 0, method: 5, data }))), await samplesOf(picture));
});

test("refuses Huffman coding by name", async (t) => {
  const file = bitmap({ length: 64, width: 1, bits: 1, method: 3, colors: 2, data: [0] });
  await t.throwsAsync(read(file).info(), { code: "unsupported", message: /Huffman/ });
});

test("writes a plain image as the specification lays it out", async (t) => {
  const file = bitmap(CASES[0][1]);
  file[34] = 8;
  t.deepEqual([...(await read(file).toBuffer("bmp"))], [...file]);
});

test("keeps the profile and the resolution", async (t) => {
  const icc = Uint8Array.of(1, 2, 3);
  const metadata = { profiles: new Map([["icc", icc]]), resolution: { x: 254, y: 127, unit: "inch" } };
  const info = await read(await read(makePicture({ metadata })).toBuffer("bmp")).info();
  t.like(info, { profiles: { icc }, resolution: { x: 100, y: 50, unit: "centimeter" } });
});
