import { deflateSync } from "node:zlib";
import { ByteWriter, createPixelwright } from "@pixelwright/core";
import { makePicture, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import mat from "../dist/index.js";

const { read } = createPixelwright([mat]);
const element = (type, data) =>
  new ByteWriter()
    .u32(type)
    .u32(data.length)
    .bytes(data)
    .fill(type === 15 ? 0 : -data.length & 7)
    .toBytes();
const words = (...values) => values.reduce((writer, value) => writer.u32(value), new ByteWriter()).toBytes();
const matrix = (flags, dimensions, data) =>
  element(
    14,
    Buffer.concat([element(6, words(flags, 0)), element(5, words(...dimensions)), element(1, [65]), element(2, data)]),
  );
const level5 = (...elements) => Buffer.concat([Buffer.from(`${"MATLAB 5.0".padEnd(124)}\x01\0MI`), ...elements]);

testCoder(test, mat, { keeps: ["gray8", "gray16", "rgb8", "rgb16"], variants: [{ compress: "Zip" }] });

test("reads a compressed big-endian matrix by columns, after a variable of text", async (t) => {
  const file = level5(matrix(4, [1, 1], [65]), element(15, deflateSync(matrix(9, [2, 3], [1, 2, 3, 4, 5, 6]))));
  t.deepEqual(await samplesOf(read(file)), [1, 3, 5, 2, 4, 6]);
});

test("three pages are colours, and true is white", async (t) => {
  t.deepEqual(await samplesOf(read(level5(matrix(9, [1, 2, 3], [1, 2, 3, 4, 5, 6])))), [1, 3, 5, 2, 4, 6]);
  t.deepEqual(await samplesOf(read(level5(matrix(0x209, [1, 2], [1, 0])))), [255, 0]);
});

test("a complex level 4 matrix is stretched, and each imaginary part tints its own pixel", async (t) => {
  const file = new ByteWriter("little").u32(0).u32(1).u32(3).u32(1).u32(2).latin1("z\0");
  for (const value of [10, 20, 30, 5, -1, 0]) file.f64(value);
  t.deepEqual(await samplesOf(read(file.toBytes(), { format: "mat" })), [1, 0, 0, 0.25, 0.25, 1, 1, 1, 1]);
});

test("refuses HDF5 by name", async (t) => {
  await t.throwsAsync(read(Buffer.from(`${"MATLAB 7.3".padEnd(124)}\0\x02IM`)).info(), {
    code: "unsupported",
    message: /HDF5/,
  });
});

test("even one pixel is written as a full element, which is all that GraphicsMagick reads", async (t) => {
  const file = await read(makePicture({ width: 1, height: 1, layout: "rgb8" })).toBuffer("mat");
  t.deepEqual([...file.subarray(-16, -8)], [2, 0, 0, 0, 3, 0, 0, 0]);
});
