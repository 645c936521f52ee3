import jpeg from "@pixelwright/coder-jpeg";
import { ByteWriter, createPixelwright } from "@pixelwright/core";
import { framesOf, makePicture, psnr, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import CFB from "cfb";
import fpx from "../dist/index.js";

const { read } = createPixelwright([fpx, jpeg]);
const words = (...values) => [...values.reduce((all, value) => all.u32(value), new ByteWriter("little")).toBytes()];
const STREAM_HEADER = Array(28).fill(0);

function compound(streams) {
  const file = CFB.utils.cfb_new();
  for (const [name, bytes] of Object.entries(streams)) CFB.utils.cfb_add(file, name, Buffer.from(bytes));
  return new Uint8Array(CFB.write(file, { type: "buffer" }));
}

/** One pixel in one tile, in a compound file that another library lays out. */
function flashPix({ channels, compression, details = 0, data = [] }) {
  const color = words(0x41, 8 + 4 * channels.length, 1, channels.length, ...channels);
  const section = [...words(0, 2, 0x01000000, 24, 0x02000002, 32, 0x13, 1), ...color];
  const header = words(36, 1, 1, 1, 64, 64, channels.length, 36, 16, 0, data.length, compression, details);
  return compound({
    "Data Object Store 000001/\x05Image Contents": [...Array(44).fill(0), ...words(48), ...section],
    "Data Object Store 000001/Resolution 0000/Subimage 0000 Header": [...STREAM_HEADER, ...header],
    "Data Object Store 000001/Resolution 0000/Subimage 0000 Data": [...STREAM_HEADER, ...data],
  });
}

const RGB = [0x30000, 0x30001, 0x30002];
const CASES = [
  ["a plain tile", { channels: [0x80010000], compression: 0, data: Array(4096).fill(7) }, [7]],
  ["a tile of one colour", { channels: RGB, compression: 1, details: 0x030201 }, [1, 2, 3]],
  ["opacity that comes first", { channels: [0x37ffe, ...RGB], compression: 1, details: 0x000a3333 }, [255, 50, 0, 51]],
];

testCoder(test, fpx, {
  with: [jpeg],
  layouts: ["gray8", "rgb8", "rgb16", "cmyk8", "palette8"],
  keeps: ["gray8", "rgb8"],
  samples: CASES.map(([, file]) => flashPix(file)),
  mutations: 100,
});

for (const [title, file, samples] of CASES) {
  test(`reads ${title}`, async (t) => t.deepEqual(await samplesOf(read(flashPix(file))), samples));
}

test("another library finds the tiles, in a file large enough to need index sectors", async (t) => {
  const picture = makePicture({ width: 1600, height: 1216, layout: "rgb8" });
  const bytes = await read(picture).toBuffer("fpx");
  const file = CFB.read(Buffer.from(bytes), { type: "buffer" });
  const { content } = CFB.find(file, "/Data Object Store 000001/Resolution 0005/Subimage 0000 Data");
  t.is(content.length, 28 + 1600 * 1216 * 3);
  const [{ samples }] = await framesOf(read(bytes));
  t.deepEqual([...content.slice(-192)], [...samples.slice(-192)]);
});

test("JPEG tiles keep the picture, and a size chooses a resolution", async (t) => {
  const picture = makePicture({ width: 150, height: 70, layout: "rgb8" });
  const bytes = await read(picture).toBuffer("fpx", { compress: "JPEG", quality: 95 });
  t.true(psnr(await samplesOf(read(bytes)), await samplesOf(picture)) > 30);
  t.like((await framesOf(read(bytes, { size: "60x30" })))[0], { width: 75, height: 35 });
});

test("colours are written multiplied by their opacity", async (t) => {
  const bytes = await read(flashPix(CASES[2][1])).toBuffer("fpx");
  const file = CFB.read(Buffer.from(bytes), { type: "buffer" });
  t.deepEqual([...CFB.find(file, "Subimage 0000 Data").content.slice(28, 32)], [51, 10, 0, 51]);
});

test("other compound files are refused", async (t) => {
  await t.throwsAsync(samplesOf(read(compound({ WordDocument: [1] }))), { code: "unsupported", message: /office/ });
});
