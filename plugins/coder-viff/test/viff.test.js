import { ByteWriter, createPixelwright } from "@pixelwright/core";
import { framesOf, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import viff from "../dist/index.js";

const { read } = createPixelwright([viff]);

/** For two pixels in a row. */
function header({ order = "big", bands = 1, storage = 1, entries = 0 }) {
  const writer = new ByteWriter(order)
    .bytes([0xab, 1, 1, 3, order === "big" ? 2 : 8])
    .fill(515)
    .u32(2)
    .u32(1)
    .fill(28);
  writer
    .u32(1)
    .u32(bands)
    .u32(storage)
    .u32(0)
    .u32(entries ? 1 : 0)
    .u32(1)
    .u32(3)
    .u32(entries);
  return writer.fill(1024 - writer.length);
}

testCoder(test, viff, { keeps: ["gray8", "rgb8", "rgba8", "palette8"] });

test("bands are planes", async (t) => {
  t.deepEqual(await samplesOf(read(header({ bands: 3 }).bytes([1, 2, 3, 4, 5, 6]).toBytes())), [1, 3, 5, 2, 4, 6]);
});

test("a colour map has all its reds first", async (t) => {
  const [{ palette, samples }] = await framesOf(read(header({ entries: 2 }).bytes([1, 2, 3, 4, 5, 6, 1, 0]).toBytes()));
  t.deepEqual(
    [[...palette], [...samples]],
    [
      [1, 3, 5, 255, 2, 4, 6, 255],
      [1, 0],
    ],
  );
});

test("bits start from the low end, and little-endian floats are stretched", async (t) => {
  t.deepEqual(await samplesOf(read(header({ storage: 0 }).u8(1).toBytes())), [255, 0]);
  t.deepEqual(await samplesOf(read(header({ order: "little", storage: 5 }).f32(7).f32(-3).toBytes())), [1, 0]);
});
