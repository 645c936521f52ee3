import { createPixelwright } from "@pixelwright/core";
import { colorsOf, hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const open = (bytes) => read(hex(bytes), { format: "palm" });
const DIRECT = "05060500 00ff0000";
const FILES = [
  ["greys, with white as 0", "0002 0001 0002 0000 02 01 0000 00ff 0000  1000", "ffffff aaaaaa"],
  ["the system's colours", "0004 0001 0004 0000 08 02 0000 00ff 0000  016ce2ff", "ffccff ffff66 800000 000000"],
  ["a table of colours", "0002 0001 0002 4000 08 02 0000 00ff 0000  0002 00010203 01040506  0100", "040506 010203"],
  ["runs", "0002 0001 0002 8000 04 02 0000 0001 0000  0004 02f0", "000000 ffffff"],
  ["runs with no length before them", "0002 0001 0002 8000 04 02 0000 0001 0000  02f0", "000000 ffffff"],
  ["scanlines", "0001 0002 0002 8000 04 01 0000 0000 0000  0007 c0f000 4001", "000000 000000"],
  ["PackBits of whole pixels", `0002 0001 0004 8400 10 02 0000 0002 0000 ${DIRECT} 0005 ff07e0`, "00ff00 00ff00"],
  [
    "version 3 behind a spacer",
    `0000 0000 0000 0000 ff 01 0000 0000 0000  0001 0001 0002 0400 10 03 18 01 00 ff 0090 00000000 00000000 001f`,
    "0000ff",
  ],
];

testCoder(test, plugin, {
  layouts: ["rgb8", "gray8", "palette8", "cmyk16"],
  lossy: 38,
  variants: [{ compress: "RLE" }, { compress: "Fax" }],
  mutations: 100,
});

for (const [title, bytes, colors] of FILES) {
  test(`reads ${title}`, async (t) => t.deepEqual(await colorsOf(open(bytes)), [...hex(colors)]));
}

test("a direct colour can be transparent", async (t) => {
  const bytes = `0002 0001 0004 2400 10 02 0000 00ff 0000 ${DIRECT} f800 001f`;
  t.deepEqual(await samplesOf(open(bytes)), [255, 0, 0, 0, 0, 0, 255, 255]);
});

test("writes a table of colours, a transparent index and the length of its runs", async (t) => {
  const bytes = "0002 0001 0002 e000 08 02 0000 0101 0000  0002 00010203 01040506  0004 0201";
  t.deepEqual(Buffer.from(await open(bytes).set({ compress: "RLE" }).toBuffer("palm")), hex(bytes));
});
