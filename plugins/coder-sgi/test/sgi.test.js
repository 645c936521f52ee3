import { ByteWriter, createPixelwright } from "@pixelwright/core";
import { fromSamples } from "@pixelwright/pixels";
import { samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import sgi from "../dist/index.js";

const { read } = createPixelwright([sgi]);

function header(storage, sampleBytes, width, height, channels) {
  const writer = new ByteWriter().u16(474).u8(storage).u8(sampleBytes).u16(3).u16(width).u16(height).u16(channels);
  return writer.fill(512 - writer.length);
}

testCoder(test, sgi, { keeps: ["gray8", "gray16", "rgb8", "rgba8", "rgba16"], variants: [{ compress: "None" }] });

test("planes run from the bottom up", async (t) => {
  t.deepEqual(await samplesOf(read(header(0, 1, 1, 2, 3).bytes([1, 2, 3, 4, 5, 6]).toBytes())), [2, 4, 6, 1, 3, 5]);
});

test("16-bit runs have 16-bit counts, and rows may share their data", async (t) => {
  const file = header(1, 2, 3, 2, 1).u32(528).u32(528).u32(10).u32(10).u16(2).u16(300).u16(0x81).u16(7).u16(0);
  t.deepEqual(await samplesOf(read(file.toBytes())), [300, 300, 7, 300, 300, 7]);
});

test("writes the tables, and then runs, literals and an end", async (t) => {
  const row = fromSamples(
    { width: 5, height: 1, layout: { model: "gray", sample: "u8", alpha: false } },
    Uint8Array.of(9, 9, 9, 1, 2),
  );
  t.deepEqual([...(await read(row).toBuffer("sgi")).subarray(512)], [0, 0, 2, 8, 0, 0, 0, 6, 3, 9, 0x82, 1, 2, 0]);
});
