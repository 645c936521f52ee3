import bmp from "@pixelwright/coder-bmp";
import png from "@pixelwright/coder-png";
import { ByteWriter, createPixelwright } from "@pixelwright/core";
import { makePicture, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import ico from "../dist/index.js";

const { read } = createPixelwright([ico, bmp, png]);

/** Two pixels, of which the mask hides the second. */
function cursor(bits, row) {
  const file = new ByteWriter("little").u16(0).u16(2).u16(1).bytes([2, 1, 0, 0]).u16(1).u16(0).u32(52).u32(22);
  return file.u32(40).u32(2).u32(2).u16(1).u16(bits).fill(24).bytes(row).bytes([0x40, 0, 0, 0]).toBytes();
}

testCoder(test, ico, {
  with: [bmp, png],
  keeps: ["rgba8"],
  sizes: [
    [19, 11],
    [1, 1],
    [33, 2],
    [256, 3],
  ],
});

test("the mask gives the alpha, unless the pixels have their own", async (t) => {
  t.deepEqual(await samplesOf(read(cursor(24, [1, 2, 3, 4, 5, 6, 0, 0]))), [3, 2, 1, 255, 6, 5, 4, 0]);
  t.deepEqual(await samplesOf(read(cursor(32, [1, 2, 3, 0, 4, 5, 6, 0]))), [3, 2, 1, 255, 6, 5, 4, 0]);
  t.deepEqual(await samplesOf(read(cursor(32, [1, 2, 3, 7, 4, 5, 6, 8]))), [3, 2, 1, 7, 6, 5, 4, 8]);
});

test("a cursor keeps its hotspot, or takes the one that is defined", async (t) => {
  const original = read(cursor(24, Array(8).fill(0)));
  const hotspotOf = async (settings) => [...(await original.toBuffer("cur", settings)).subarray(10, 14)];
  t.deepEqual(await hotspotOf(), [1, 0, 0, 0]);
  t.deepEqual(await hotspotOf({ "cur:hotspot": "0,1" }), [0, 0, 1, 0]);
});

test("the largest size is a PNG, and a larger one is refused", async (t) => {
  const written = await read(makePicture({ width: 256, height: 2 })).toBuffer("ico");
  t.is(Buffer.from(written).toString("latin1", 23, 26), "PNG");
  await t.throwsAsync(read(makePicture({ width: 257, height: 2 })).toBuffer("ico"), { message: /-resize/ });
});

test("FFmpeg's short mask hides nothing, whatever follows it", async (t) => {
  const file = Buffer.from(cursor(24, [1, 2, 3, 4, 5, 6, 0, 0])).fill(0, 70);
  file.writeUInt32LE(49, 14);
  t.deepEqual(await samplesOf(read(file.subarray(0, 71))), [3, 2, 1, 6, 5, 4]);
});
