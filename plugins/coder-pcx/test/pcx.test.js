import { createPixelwright } from "@pixelwright/core";
import { colorsOf, framesOf, hex, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const page = ({ version = 5, bits, planes = 1, width, stride = 2, table = "" }, data) => {
  const header = Buffer.alloc(128);
  header.set([10, version, 1, bits]);
  header.writeUInt16LE(width - 1, 8);
  header.set(hex(table), 16);
  header.set([planes, stride], 65);
  return Buffer.concat([header, hex(data)]);
};
const TRAILER = `0c 010203 040506 ${"000000".repeat(254)}`;

testCoder(test, plugin, { keeps: ["rgb8", "rgba8", "palette8"], variants: [{ compress: "None" }], mutations: 60 });

for (const [title, header, data, colors] of [
  ["a run that crosses planes", { bits: 8, planes: 3, width: 2 }, "c3c8 01 02 03", "c8c802 c80103"],
  ["a palette after the pixels", { bits: 8, width: 2 }, `01 00 ${TRAILER}`, "040506 010203"],
  ["a palette with padding before it", { bits: 8, width: 2 }, `01 00 0000 ${TRAILER}`, "040506 010203"],
  ["a palette with padding after it", { bits: 8, width: 2 }, `01 00 ${TRAILER} 1a1a`, "040506 010203"],
  [
    "bit planes, lowest first",
    { bits: 1, planes: 2, width: 2, table: "000000 111111 222222" },
    "8000 4000",
    "111111 222222",
  ],
  [
    "EGA's colours where the version has none",
    { version: 3, bits: 4, width: 2, table: "123456" },
    "6900",
    "aa5500 5555ff",
  ],
  ["a choice of CGA palette", { bits: 2, width: 2, table: "100000 600000" }, "1000", "0000aa 55ffff"],
  [
    "a bitmap whose table holds leftovers",
    { bits: 1, width: 2, table: "000000 0000aa 00aa00" },
    "8000",
    "ffffff 000000",
  ],
  ["a bitmap with two colours of its own", { bits: 1, width: 2, table: "ff0000 0000ff" }, "8000", "0000ff ff0000"],
]) {
  test(`reads ${title}`, async (t) => t.deepEqual(await colorsOf(read(page(header, data))), [...hex(colors)]));
}

test("writes even lines, with runs that stop at their ends", async (t) => {
  const file = page({ bits: 8, planes: 3, width: 3, stride: 4 }, "c307 00 01 02 c1ff 00 c400");
  const written = await read(file).toBuffer("pcx");
  t.deepEqual(Buffer.from(written.subarray(128)), file.subarray(128));
});

test("reads the pages of a DCX file whose list is short", async (t) => {
  const pages = ["8000", "4000"].map((data) => page({ bits: 1, width: 2 }, data));
  const frames = await framesOf(read(Buffer.concat([hex("b168de3a 10000000 92000000 00000000"), ...pages])));
  t.deepEqual(
    frames.map(({ samples }) => [...samples]),
    [
      [255, 0],
      [0, 255],
    ],
  );
});
