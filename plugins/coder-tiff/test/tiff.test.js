import { deflateSync } from "node:zlib";
import { BitWriter } from "@pixelwright/compress";
import { createPixelwright, definePlugin, Files, provide } from "@pixelwright/core";
import { framesOf, makePicture, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import { decode } from "tiff";
import tiff from "../dist/index.js";
import { tiffOf } from "./files.js";
import { ROW, XZ, ZSTD } from "./packed.js";

const { read } = createPixelwright([tiff]);
const [WIDTH, HEIGHT, BITS, COMPRESSION, PHOTOMETRIC, SAMPLES, PLANAR, PREDICTOR] = [
  256, 257, 258, 259, 262, 277, 284, 317,
];
const [FILL_ORDER, STRIP_OFFSETS, BYTE_COUNTS, COLOR_MAP, EXTRA, FORMAT, SUBSAMPLING] = [
  266, 273, 279, 320, 338, 339, 530,
];
const row = (width, tags, data) => tiffOf({ [WIDTH]: width, [HEIGHT]: 1, [BITS]: 8, [PHOTOMETRIC]: 1, ...tags }, data);
const rgb = (tags) => ({ [PHOTOMETRIC]: 2, [SAMPLES]: 3, ...tags });
const write = (pictures, settings = {}, format = "tiff") => read([pictures].flat()).toBuffer(format, settings);

const PACKED = {
  LZMA: row(ROW.length, { [COMPRESSION]: 34925 }, XZ),
  Zstandard: row(ROW.length, { [COMPRESSION]: 50000 }, ZSTD),
};

testCoder(test, tiff, {
  keeps: ["gray8", "graya16", "rgb8", "rgba8", "rgb16", "rgba32", "cmyk8", "cmyka16", "palette8"],
  formats: {
    TIFF: {
      samples: Object.values(PACKED),
      variants: [
        { compress: "LZW", endian: "MSB" },
        { compress: "Zip", interlace: "Plane", "tiff:rows-per-strip": 3 },
        { compress: "RLE", "tiff:tile-geometry": "16x16", "tiff:fill-order": "lsb2msb" },
        { "tiff:bits-per-sample": 12 },
        { "tiff:bits-per-sample": 64 },
        { compress: "LZW", "tiff:sample-format": "ieeefp", "tiff:bits-per-sample": 24, "tiff:max-sample-value": 100 },
      ],
    },
    BIGTIFF: { layouts: ["rgb8"] },
    PTIF: { layouts: ["rgb8"], settings: { "ptif:minimum-geometry": "4000x4000" } },
  },
});

const oldLzw = [256, 5, 258, 257].reduce((bits, code) => bits.write(code, 9), new BitWriter("low-first")).toBytes();

const READ = {
  "white as zero, low bit first": [row(3, { [BITS]: 1, [PHOTOMETRIC]: 0, [FILL_ORDER]: 2 }, [0b001]), [0, 255, 255]],
  "separate planes": [
    row(2, rgb({ [PLANAR]: 2, [STRIP_OFFSETS]: [8, 10, 12], [BYTE_COUNTS]: [2, 2, 2] }), [1, 2, 3, 4, 5, 6]),
    [1, 3, 5, 2, 4, 6],
  ],
  "associated alpha, and a sample after it": [row(1, { [SAMPLES]: 3, [EXTRA]: [1, 0] }, [20, 51, 9]), [100, 51]],
  "a palette with alpha for each pixel": [
    row(1, { [BITS]: 1, [PHOTOMETRIC]: 3, [SAMPLES]: 2, [COLOR_MAP]: [0, 257, 0, 514, 0, 771] }, [0b1100_0000]),
    [1, 2, 3, 255],
  ],
  "16-bit differences, which carry": [
    row(2, { [BITS]: 16, [COMPRESSION]: 8, [PREDICTOR]: 2 }, deflateSync(Buffer.from([0, 255, 0, 2]))),
    [255, 257],
  ],
  "differences of floats": [
    row(
      2,
      { [BITS]: 32, [FORMAT]: 3, [COMPRESSION]: 8, [PREDICTOR]: 3 },
      deflateSync(Buffer.from("3f00c18080000000", "hex")),
    ),
    [0.5, 1],
  ],
  "the first of many bands": [row(2, { [SAMPLES]: 3, [EXTRA]: [0, 0] }, [1, 2, 3, 4, 5, 6]), [1, 4]],
  "24-bit floats": [row(2, { [BITS]: 24, [FORMAT]: 3 }, [0x3e, 0x80, 0, 0xbf, 0, 0]), [0.75, -1]],
  LZMA: [PACKED.LZMA, ROW],
  Zstandard: [PACKED.Zstandard, ROW],
  "LZW from before TIFF 6.0": [row(3, { [COMPRESSION]: 5 }, oldLzw), [5, 5, 5]],
  "a strip whose length is given as 0": [row(3, { [COMPRESSION]: 32773, [BYTE_COUNTS]: 0 }, [0xfe, 7]), [7, 7, 7]],
  "subsampled YCbCr": [
    row(2, rgb({ [PHOTOMETRIC]: 6, [SUBSAMPLING]: [2, 1] }), [100, 50, 128, 178]),
    [170, 64, 100, 120, 14, 50],
  ],
  "L*a*b* white, grey and the nearest code to blue": [
    row(3, rgb({ [PHOTOMETRIC]: 8 }), [255, 0, 0, 128, 0, 0, 75, 68, 256 - 112]),
    [255, 255, 255, 119, 119, 119, 0, 1, 254],
  ],
};

for (const [name, [file, expected]] of Object.entries(READ)) {
  test(`reads ${name}`, async (t) => t.deepEqual(await samplesOf(read(file)), expected));
}

test("signed samples are scaled from the range that is given", async (t) => {
  const settings = { "tiff:min-sample-value": -2, "tiff:max-sample-value": 2 };
  t.deepEqual(await samplesOf(read(row(3, { [FORMAT]: 2 }, [254, 255, 2]), settings)), [0, 0.25, 1]);
});

test("a chain of pages that loops is read once", async (t) => {
  t.is((await framesOf(read(tiffOf({ [WIDTH]: 2, [HEIGHT]: 1, [BITS]: 8 }, [1, 2], 10)))).length, 1);
});

test("what is not supported is refused by name", async (t) => {
  await t.throwsAsync(read(row(1, { [COMPRESSION]: 34676 }, [0])).info(), { code: "unsupported", message: /LogLuv/ });
  await t.throwsAsync(read(row(1, rgb({ [BITS]: [5, 6, 5] }), [0, 0])).info(), {
    code: "unsupported",
    message: /5,6,5/,
  });
});

test("one page is read though another's data is damaged", async (t) => {
  const pictures = [1, 2].map((seed) =>
    makePicture({ width: 40, height: 30, layout: "gray8", content: "noise", seed }),
  );
  const file = Buffer.from(await write(pictures, { compress: "LZW" })).fill(0xff, 400, 420);
  await t.throwsAsync(samplesOf(read(file)), { code: "corrupt" });
  t.deepEqual(await samplesOf(read(file, { frames: [1] })), await samplesOf(pictures[1]));
});

for (const [layout, compress] of [
  ["rgb8", "LZW"],
  ["rgb16", "Zip"],
  ["gray32", "None"],
]) {
  test(`another decoder reads ${layout} written with ${compress}`, async (t) => {
    const picture = makePicture({ width: 90, height: 70, layout, content: "noise" });
    const [page] = decode(await write(picture, { compress, "tiff:rows-per-strip": 32 }));
    t.deepEqual([...page.data], await samplesOf(picture));
  });
}

for (const settings of [{ compress: "Group4" }, { compress: "Fax", "tiff:group-three-options": 5 }]) {
  test(`${settings.compress} keeps a bilevel picture`, async (t) => {
    const picture = makePicture({ width: 37, height: 9, layout: "gray8", content: "bilevel" });
    const [frame] = await framesOf(read(await write(picture, settings)));
    t.deepEqual([frame.depth, frame.metadata.compression], [1, settings.compress]);
    t.deepEqual([...frame.samples], await samplesOf(picture));
  });
}

test("inherited fax compression gives way when the picture is no longer bilevel", async (t) => {
  const picture = makePicture({ width: 9, height: 9, layout: "gray8", metadata: { compression: "Group4" } });
  t.deepEqual(await samplesOf(read(await write(picture))), await samplesOf(picture));
});

test("metadata is kept, and EXIF changes its byte order with the file", async (t) => {
  const isoSpeed = [0, 1, 0x88, 0x27, 0, 3, 0, 0, 0, 1, 1, 144, 0, 0, 0, 0, 0, 0];
  const exif = tiffOf({ 34665: { long: 8 } }, isoSpeed);
  const blocks = ["xmp", "iptc", "8bim", "icc"].map((name) => [name, new TextEncoder().encode(`${name} block`)]);
  const metadata = {
    attributes: new Map([
      ["comment", "naïve"],
      ["label", "one"],
    ]),
    resolution: { x: 118.11, y: 300, unit: "centimeter" },
    orientation: 6,
  };
  const profiles = new Map([...blocks, ["exif", exif]]);
  const file = await write(makePicture({ width: 2, height: 2, layout: "rgb8", metadata: { ...metadata, profiles } }));
  t.is(decode(file, { ignoreImageData: true })[0].exif.get(0x8827), 400);
  const [frame] = await framesOf(read(file));
  t.like(frame.metadata, metadata);
  t.deepEqual([...frame.metadata.profiles].slice(0, -1), blocks);
  t.is(decode(frame.metadata.profiles.get("exif"), { ignoreImageData: true })[0].exif.get(0x8827), 400);
});

test("the LZW and predictor kernels agree with the plain code and with another decoder", async (t) => {
  const plain = createPixelwright([tiff], { simd: false });
  const cases = { noise: "rgb8", smooth: "rgba8", bilevel: "gray8" };
  for (const [content, layout] of Object.entries(cases)) {
    // Strips of an odd and an even length, both long enough for the kernel to encode.
    const picture = makePicture({ width: 301, height: 231, layout, content });
    const settings = { compress: "LZW", depth: 8, "tiff:rows-per-strip": 117 };
    const expected = Buffer.from(await samplesOf(picture));
    const file = await write(picture, settings);
    const plainFile = await plain.read([picture]).toBuffer("tiff", settings);
    t.true(expected.equals(decode(file)[0].data));
    for (const chain of [read(file), plain.read(file), read(plainFile)]) {
      t.true(expected.equals(Buffer.from(await samplesOf(chain))));
    }
  }
});

test("compressed data that is over the memory limit waits in a temporary file", async (t) => {
  const scratch = new Uint8Array(20_000);
  const temporary = () => ({
    write: (bytes, at) => scratch.set(bytes, at),
    read: (target, at) => target.set(scratch.subarray(at, at + target.length)),
    close() {},
  });
  const host = definePlugin({ name: "host", provides: [provide(Files, () => ({ temporary }))] });
  const small = createPixelwright([tiff, host], { limits: { memory: 2000 } });
  const picture = makePicture({ width: 60, height: 40, layout: "rgb8", content: "noise" });
  const settings = { compress: "LZW", "tiff:rows-per-strip": 5 };
  t.true(Buffer.from(await small.read([picture]).toBuffer("tiff", settings)).equals(await write(picture, settings)));
  t.true(scratch.some((byte) => byte !== 0));
});

test("a camera's raw file is refused, and not read as its preview", async (t) => {
  const make = { 271: { byte: [65, 0] } };
  for (const file of [
    row(1, { 50706: { byte: [1, 4, 0, 0] } }, [9]),
    row(1, { ...make, 254: { long: 1 }, 330: { long: 8 } }, [9]),
    row(4, make, [...Buffer.from("CR\x02\0")]),
  ]) {
    await t.throwsAsync(read(file).info(), { code: "unsupported", message: /raw file/ });
  }
  t.like(await read(row(1, make, [9])).info(), { width: 1 });
});
