import { createPixelwright } from "@pixelwright/core";
import { colorsOf, hex, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const dump = (
  { format = 2, depth, bits = depth, bytes = 1, bitOrder = 1, visual = 4, masks = [0, 0, 0], colors = [], little },
  data,
) => {
  const stride = hex(data).length / (format === 2 ? 1 : depth);
  const fields = [
    102,
    7,
    format,
    depth,
    2,
    1,
    0,
    bytes,
    16,
    bitOrder,
    16,
    bits,
    stride,
    visual,
    ...masks,
    8,
    256,
    colors.length,
  ];
  const header = Buffer.alloc(102);
  for (const [index, field] of fields.entries()) header[little ? "writeUInt32LE" : "writeUInt32BE"](field, 4 * index);
  header.write("w", 100);
  const entries = colors.map((color) => hex(`00000000 ${color.replace(/../g, "$&$&")} 0700`));
  return Buffer.concat([header, ...entries, hex(data)]);
};
const RGB = [0xff0000, 0xff00, 0xff];
const COLORS = ["010203", "040506", "070809", "0a0b0c"];

testCoder(test, plugin, {
  keeps: ["rgb8", "palette8"],
  samples: [dump({ format: 1, depth: 2, bits: 1, visual: 3, colors: COLORS }, "8000 4000")],
  mutations: 100,
});

for (const [title, header, data, colors] of [
  ["a PC's screen", { depth: 24, bits: 32, bytes: 0, masks: RGB }, "030201ff 06050400", "010203 040506"],
  ["a little-endian header", { depth: 24, masks: RGB, little: true }, "010203 040506", "010203 040506"],
  ["5-6-5 pixels", { depth: 16, masks: [0xf800, 0x7e0, 0x1f] }, "f800 07ff", "ff0000 00ffff"],
  [
    "DirectColor through its colours",
    { depth: 8, visual: 5, masks: [0x30, 0xc, 3], colors: COLORS },
    "06 3f",
    "010509 0a0b0c",
  ],
  ["nibbles, the low one first", { depth: 4, bytes: 0, visual: 3, colors: COLORS }, "2100", "040506 070809"],
  [
    "planes, the highest first",
    { format: 1, depth: 2, bits: 1, visual: 3, colors: COLORS },
    "8000 4000",
    "070809 040506",
  ],
  ["a bitmap whose bit and byte orders differ", { depth: 1, bitOrder: 0, visual: 0 }, "0001", "000000 ffffff"],
]) {
  test(`reads ${title}`, async (t) => t.deepEqual(await colorsOf(read(dump(header, data))), [...hex(colors)]));
}

test("keeps the window's name, and pads rows to 32 bits", async (t) => {
  const written = await read(dump({ depth: 24, masks: RGB }, "010203 040506")).toBuffer("xwd");
  t.deepEqual(Buffer.from(written.subarray(100)), hex("7700 010203 040506 0000"));
});
