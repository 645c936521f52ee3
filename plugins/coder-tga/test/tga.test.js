import { ByteWriter, createPixelwright } from "@pixelwright/core";
import { samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import tga from "../dist/index.js";

const { read } = createPixelwright([tga]);
const open = (file) => read(file, { format: "tga" });

function targa({ type, map = [0, 0, 0], width = 1, height = 1, bits, descriptor = 0, id = "", data }) {
  const [first, length, entryBits] = map;
  const file = new ByteWriter("little")
    .u8(id.length)
    .u8(length > 0)
    .u8(type)
    .u16(first)
    .u16(length)
    .u8(entryBits)
    .u32(0);
  return file.u16(width).u16(height).u8(bits).u8(descriptor).latin1(id).bytes(data).toBytes();
}

const CASES = [
  [
    "rows from the bottom right",
    { type: 3, width: 2, height: 2, bits: 8, descriptor: 0x10, data: [1, 2, 3, 4] },
    [4, 3, 2, 1],
  ],
  ["a run that spans rows", { type: 11, width: 2, height: 2, bits: 8, data: [0x82, 7, 0, 9] }, [7, 9, 7, 7]],
  ["five bits a channel", { type: 2, bits: 16, descriptor: 1, data: [0x01, 0xfc] }, [255, 0, 8, 255]],
  ["a fourth byte that is unused", { type: 2, bits: 32, data: [1, 2, 3, 0] }, [3, 2, 1]],
  ["alpha that is not declared", { type: 2, bits: 32, data: [1, 2, 3, 4] }, [3, 2, 1, 4]],
  ["grey with alpha", { type: 3, bits: 16, descriptor: 8, data: [1, 2] }, [1, 2]],
];

testCoder(test, tga, {
  keeps: ["gray8", "rgb8", "rgba8", "palette8"],
  variants: [{ compress: "RLE" }],
  samples: CASES.map(([, file]) => targa(file)),
});

for (const [title, file, samples] of CASES) {
  test(`reads ${title}`, async (t) => t.deepEqual(await samplesOf(open(targa(file))), samples));
}

test("a colour map may start at any index", async (t) => {
  const file = targa({ type: 1, map: [5, 1, 24], bits: 8, data: [1, 2, 3, 5] });
  t.deepEqual(await samplesOf(open(await open(file).toBuffer("tga", { type: "TrueColor" }))), [3, 2, 1]);
});

test("premultiplied alpha is made straight", async (t) => {
  const file = new ByteWriter("little").bytes(targa({ type: 2, bits: 32, descriptor: 8, data: [0, 17, 51, 51] }));
  file.u16(495).fill(492).u8(4).u32(22).u32(0).latin1("TRUEVISION-XFILE.\0");
  t.deepEqual(await samplesOf(open(file.toBytes())), [255, 85, 0, 51]);
});

test("writes runs, literals and the comment", async (t) => {
  const shape = { width: 5, bits: 8, descriptor: 0x20, id: "hello" };
  const written = await open(targa({ ...shape, type: 3, data: [7, 7, 7, 1, 2] })).toBuffer("tga", { compress: "RLE" });
  t.deepEqual([...written], [...targa({ ...shape, type: 11, data: [0x82, 7, 1, 1, 2] })]);
});
