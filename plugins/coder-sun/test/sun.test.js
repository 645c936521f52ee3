import { createPixelwright } from "@pixelwright/core";
import { colorsOf, hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const raster = ({ bits, type = 1, map = "" }, data) => {
  const header = Buffer.alloc(32);
  const fields = [0x59a66a95, 2, 1, bits, hex(data).length, type, map ? 1 : 0, hex(map).length];
  for (const [index, field] of fields.entries()) header.writeUInt32BE(field, 4 * index);
  return Buffer.concat([header, hex(map), hex(data)]);
};

testCoder(test, plugin, { keeps: ["rgb8", "rgba8", "palette8"], variants: [{ compress: "RLE" }], mutations: 100 });

for (const [title, header, data, colors] of [
  ["a bitmap in which 1 is black", { bits: 1 }, "8000", "000000 ffffff"],
  ["a map with one channel after another", { bits: 8, map: "0102 0304 0506" }, "0100", "020406 010305"],
  ["blue first", { bits: 24 }, "010203 040506", "030201 060504"],
  ["red first", { bits: 24, type: 3 }, "010203 040506", "010203 040506"],
  ["runs and escapes", { bits: 24, type: 2 }, "800307 8000 09", "070707 098007"],
  ["direct colour through a map", { bits: 24, type: 3, map: "0102 0304 0506" }, "000100 010001", "010405 020306"],
]) {
  test(`reads ${title}`, async (t) => t.deepEqual(await colorsOf(read(raster(header, data))), [...hex(colors)]));
}

test("the first of four bytes is alpha, unless it is always zero", async (t) => {
  t.deepEqual(await samplesOf(read(raster({ bits: 32 }, "00010203 00040506"))), [3, 2, 1, 6, 5, 4]);
  t.deepEqual(await samplesOf(read(raster({ bits: 32 }, "00010203 09040506"))), [3, 2, 1, 0, 6, 5, 4, 9]);
});

test("writes the standard type", async (t) => {
  const file = raster({ bits: 32 }, "ff010203 09040506");
  t.deepEqual(Buffer.from(await read(file).toBuffer("ras")), file);
});

test("writes runs of indexes, but not of direct colour", async (t) => {
  const write = async (file) => Buffer.from(await read(file).set({ compress: "RLE" }).toBuffer("sun"));
  const indexed = raster({ bits: 8, type: 2, map: "07".repeat(3 * 129) }, "8000 01");
  const direct = raster({ bits: 24 }, "070707 070707");
  t.deepEqual([await write(indexed), await write(direct)], [indexed, direct]);
});
