import { createPixelwright } from "@pixelwright/core";
import { samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);

/** One chunk of each kind, worked out from the specification, with the pixels that it stands for. */
const CHUNKS = [
  { bytes: [0xfe, 100, 150, 200], pixels: [100, 150, 200, 255] },
  { bytes: [0b01_11_10_00], pixels: [101, 150, 198, 255] },
  { bytes: [0b10_101010, 0b1001_0110], pixels: [112, 160, 206, 255] },
  { bytes: [0xff, 1, 2, 3, 4], pixels: [1, 2, 3, 4] },
  { bytes: [0b11_000001], pixels: [1, 2, 3, 4, 1, 2, 3, 4] },
  { bytes: [(101 * 3 + 150 * 5 + 198 * 7 + 255 * 11) % 64], pixels: [101, 150, 198, 255] },
];
const HEADER = [...Buffer.from("qoif"), 0, 0, 0, 7, 0, 0, 0, 1, 4, 0];
const file = Uint8Array.of(...HEADER, ...CHUNKS.flatMap(({ bytes }) => bytes), 0, 0, 0, 0, 0, 0, 0, 1);

testCoder(test, plugin, { keeps: ["rgb8", "rgba8"], samples: [file] });

test("reads and writes every kind of chunk", async (t) => {
  t.deepEqual(
    await samplesOf(read(file)),
    CHUNKS.flatMap(({ pixels }) => pixels),
  );
  t.deepEqual(await read(file).toBuffer("qoi"), file);
});
