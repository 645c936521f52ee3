import { deflateRawSync } from "node:zlib";
import jpeg from "@pixelwright/coder-jpeg";
import { ByteWriter, createPixelwright } from "@pixelwright/core";
import { solid } from "@pixelwright/pixels";
import { framesOf, makePicture, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import dcm from "../dist/index.js";

const { read } = createPixelwright([dcm, jpeg]);
const SYNTAX = { implicit: "", deflated: ".1.99", rle: ".5", jpeg: ".4.50", jpegLs: ".4.80" };
const GRAY = { center: 0x1050, width: 0x1051, intercept: 0x1052, slope: 0x1053 };
const little = () => new ByteWriter("little");
const words = (...values) => [...values.reduce((writer, value) => writer.u16(value), little()).toBytes()];
const text = (value) => [...Buffer.from(value.length % 2 ? `${value} ` : value)];
const element = (group, number, value) => [...little().u16(group).u16(number).u32(value.length).bytes(value).toBytes()];
const item = (value) => element(0xfffe, 0xe000, value.length % 2 ? [...value, 0] : value);
const fragments = (...parts) => [
  ...words(0x7fe0, 0x10, 0xffff, 0xffff),
  ...[[], ...parts].flatMap(item),
  ...element(0xfffe, 0xe0dd, []),
];
const native = (value) => element(0x7fe0, 0x10, value);

/** One row, with implicit types. `more` has further elements of group 0028. */
function dataSet(
  { photometric = "MONOCHROME2", channels = 1, width = 2, bits = 8, stored = bits, signed = 0, more = {} },
  pixels,
) {
  const values = {
    2: words(channels),
    4: text(photometric),
    16: words(1),
    17: words(width),
    256: words(bits),
    257: words(stored),
    259: words(signed),
    ...more,
  };
  return Uint8Array.from([
    ...Object.entries(values).flatMap(([number, value]) => element(0x28, Number(number), value)),
    ...pixels,
  ]);
}

function file(body, syntax = SYNTAX.implicit) {
  const uid = text(`1.2.840.10008.1.2${syntax}`);
  return little()
    .fill(128)
    .latin1("DICM")
    .u16(2)
    .u16(0x10)
    .latin1("UI")
    .u16(uid.length)
    .bytes(uid)
    .bytes(body)
    .toBytes();
}

const windowed = file(
  dataSet(
    {
      width: 3,
      bits: 16,
      stored: 12,
      signed: 1,
      more: {
        [GRAY.center]: text("0.5"),
        [GRAY.width]: text("101"),
        [GRAY.intercept]: text("10"),
        [GRAY.slope]: text("2"),
      },
    },
    native(words(0x0fe2, 0xf000, 20)),
  ),
);
const segments = [...little().u32(2).u32(64).u32(66).fill(52).bytes([255, 1, 1, 0, 4]).toBytes()];
const runLength = file(dataSet({ bits: 16, more: { 8: text("2") } }, fragments(segments, segments)), SYNTAX.rle);

testCoder(test, dcm, { samples: [windowed, runLength] });

test("drops unused bits, applies the sign, rescales, and then windows", async (t) => {
  t.deepEqual(await samplesOf(read(windowed)), [0, 39_321, 65_535]);
});

test("run-length frames with no window are stretched", async (t) => {
  t.deepEqual(
    (await framesOf(read(runLength))).map(({ samples }) => [...samples]),
    [
      [0, 65_535],
      [0, 65_535],
    ],
  );
});

test("MONOCHROME1 is inverted, in a deflated or a bare data set too", async (t) => {
  const body = dataSet({ photometric: "MONOCHROME1" }, native([0, 55]));
  for (const bytes of [file(body), file(deflateRawSync(body), SYNTAX.deflated), body]) {
    t.deepEqual(await samplesOf(read(bytes, { format: "dcm" })), [255, 200]);
  }
});

test("interleaves planes, and shares the chroma of a pair", async (t) => {
  const planar = dataSet({ photometric: "RGB", channels: 3, more: { 6: words(1) } }, native([1, 2, 3, 4, 5, 6]));
  t.deepEqual(await samplesOf(read(file(planar))), [1, 3, 5, 2, 4, 6]);
  const [{ samples, metadata }] = await framesOf(
    read(file(dataSet({ photometric: "YBR_FULL_422", channels: 3 }, native([1, 2, 3, 4])))),
  );
  t.deepEqual([[...samples], metadata.colorspace], [[1, 3, 4, 2, 3, 4], "Rec601YCbCr"]);
});

test("looks up a palette from its first mapped value", async (t) => {
  const channels = [1, 2, 3].flatMap((channel) => [
    [0x1100 + channel, words(2, 5, 16)],
    [0x1200 + channel, words(channel, 1000 * channel)],
  ]);
  const body = dataSet({ photometric: "PALETTE COLOR", more: Object.fromEntries(channels) }, native([0, 6]));
  t.deepEqual(await samplesOf(read(file(body))), [1, 2, 3, 1000, 2000, 3000]);
});

test("joins the fragments of a JPEG frame", async (t) => {
  const stream = [...(await read(makePicture({ width: 8, height: 1, layout: "rgb8" })).toBuffer("jpeg"))];
  const body = dataSet(
    { photometric: "YBR_FULL_422", channels: 3, width: 8 },
    fragments(stream.slice(0, 50), stream.slice(50)),
  );
  t.deepEqual(await samplesOf(read(file(body, SYNTAX.jpeg))), await samplesOf(read(Uint8Array.from(stream))));
});

test("JPEG components that the data set calls RGB are not transformed, whatever a broken Adobe segment says", async (t) => {
  const black = await read(solid({ width: 8, height: 1 }, { red: 0, green: 0, blue: 0, alpha: 1 }))
    .set({ type: "TrueColor" })
    .toBuffer("jpeg");
  const afterJfif = black.subarray(4 + black[5]);
  const stream = [...Buffer.from("\xff\xd8\xff\xee\0\x08Adobe\0", "latin1"), ...afterJfif];
  const body = dataSet({ photometric: "RGB", channels: 3, width: 8 }, fragments(stream));
  t.deepEqual((await samplesOf(read(file(body, SYNTAX.jpeg)))).slice(0, 3), [0, 128, 128]);
});

test("refuses JPEG-LS by name", async (t) => {
  await t.throwsAsync(read(file(dataSet({}, fragments([1])), SYNTAX.jpegLs)).info(), {
    code: "unsupported",
    message: /JPEG-LS/,
  });
});

test("an element of 64-bit values, such as the extended offset table, is passed over", async (t) => {
  const short = (number, value) => [...words(0x28, number), ...text("US"), ...words(2, value)];
  const long = (number, type, value) => [
    ...words(0x7fe0, number),
    ...text(type),
    ...words(0, value.length, 0),
    ...value,
  ];
  const picture = [short(16, 1), short(17, 2), short(256, 8)].flat();
  const pixels = long(0x10, "OB", [0, 255]);
  const table = long(1, "OV", words(0, 0, 0, 0));
  t.deepEqual(await samplesOf(read(file([...picture, ...table, ...pixels], ".1"))), [0, 255]);
});
