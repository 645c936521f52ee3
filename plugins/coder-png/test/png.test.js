import zlib from "node:zlib";
import { createPixelwright, Log, provide } from "@pixelwright/core";
import { nodeHost } from "@pixelwright/node";
import { framesOf, fuzzParser, makePicture, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import { PNG } from "pngjs";
import png from "../dist/index.js";
import { bytes, chunk, chunksOf, dataOf, file, header, rows, u32 } from "./files.js";

const { read } = createPixelwright([png, nodeHost()]);
const plain = createPixelwright([png], { simd: false });
const gray = (...chunks) => file(header(1, 1, 8, 0), ...chunks, chunk("IDAT", rows([7])));
const depthAndType = (written) => [...dataOf(written, "IHDR").subarray(8, 10)];
const few = { layouts: ["gray8", "rgb16", "palette8"] };

testCoder(test, png, {
  formats: {
    PNG: {
      keeps: ["gray8", "graya8", "gray16", "graya16", "rgb8", "rgba8", "rgb16", "rgba16", "palette8", "palettea8"],
      variants: [{ interlace: "Line" }],
    },
    APNG: { layouts: ["gray8", "rgba8", "rgb16"] },
    PNG00: few,
    PNG8: { layouts: ["gray8", "palette8"] },
    PNG24: few,
    PNG32: few,
    PNG48: few,
    PNG64: few,
  },
});

/** Noise with flat stretches, large enough for the kernels. */
function patchy(layout) {
  const picture = makePicture({ width: 67, height: 70, layout, content: "noise" });
  return picture.rearrange({
    async *bands() {
      for await (const band of picture.bands()) yield band.map((value, at) => (at % 2000 < 900 ? value : 9));
    },
  });
}

for (const layout of ["gray8", "graya8", "rgb8", "rgba8", "rgb16", "rgba16"]) {
  test(`every filter agrees with pngjs and with the plain code on ${layout}`, async (t) => {
    const picture = patchy(layout);
    const samples = await samplesOf(picture);
    for (const quality of [10, 11, 12, 13, 14, 16]) {
      const written = await read([picture]).toBuffer("png", { quality });
      const writtenPlainly = await plain.read([picture]).toBuffer("png", { quality });
      const [filtered, expected] = [written, writtenPlainly].map((one) => zlib.inflateSync(dataOf(one, "IDAT")));
      t.true(filtered.equals(expected));
      if (quality < 15) t.is(filtered[0], quality % 10);
      const { data } = PNG.sync.read(Buffer.from(written), { skipRescale: true });
      const channels = [[0], [0, 3], [0, 1, 2], [0, 1, 2, 3]][picture.channels - 1];
      t.is(data.filter((_, at) => channels.includes(at % 4)).join(), samples.join());
      for (const library of [{ read }, plain]) t.is((await samplesOf(library.read(written))).join(), samples.join());
    }
  });
}

test("pngjs reads what is written interlaced", async (t) => {
  const picture = makePicture({ width: 13, height: 9, layout: "rgba8", content: "noise" });
  const decoded = PNG.sync.read(Buffer.from(await read([picture]).toBuffer("png", { interlace: "Line" })));
  t.true(decoded.interlace);
  t.deepEqual([...decoded.data], await samplesOf(picture));
});

test("narrow grey is scaled, keeps its depth, and takes a colour key", async (t) => {
  const parts = [header(3, 1, 2, 0), chunk("IDAT", rows([0b00_01_11_00]))];
  t.deepEqual(await samplesOf(read(file(...parts))), [0, 85, 255]);
  t.deepEqual(depthAndType(await read(file(...parts)).toBuffer("png")), [2, 0]);
  t.deepEqual(await samplesOf(read(file(parts[0], chunk("tRNS", [0, 1]), parts[1]))), [0, 255, 85, 0, 255, 255]);
});

test("names and settings choose the depth and the colour type", async (t) => {
  const twoColors = file(header(2, 1, 8, 2), chunk("IDAT", rows([1, 2, 3, 4, 5, 6])));
  const written = async (...request) => depthAndType(await read(twoColors).toBuffer(...request));
  const byName = { png: [8, 2], png00: [8, 2], png8: [8, 3], png32: [8, 6], png48: [16, 2], png64: [16, 6] };
  for (const [name, expected] of Object.entries(byName)) t.deepEqual(await written(name), expected, name);
  t.deepEqual(await written("png", { depth: 16 }), [16, 2]);
  t.deepEqual(await written("png", { type: "Grayscale", depth: 4 }), [4, 0]);
  t.deepEqual(await written("png", { type: "Optimize" }), [1, 3]);
});

test("ancillary chunks are understood, and written again", async (t) => {
  const kept = [
    ["sRGB", [1]],
    ["gAMA", u32(45_455)],
    ["cHRM", u32(31_270, 32_900, 64_000, 33_000, 30_000, 60_000, 15_000, 6000)],
    ["bKGD", [0, 51]],
    ["pHYs", bytes(u32(2835, 5670), [1])],
    ["oFFs", bytes(u32(5, -6), [0])],
    ["tIME", [7, 208, 2, 29, 23, 59, 58]],
    ["eXIf", "MM\0*\0\0\0\x08\0\0"],
    ["tEXt", "Title\0plain"],
  ];
  const original = gray(...kept.map((parts) => chunk(...parts)));
  const info = await read(original).info();
  t.like(info, {
    intent: "Relative",
    gamma: 0.45455,
    chromaticity: { white: { x: 0.3127 }, blue: { y: 0.06 } },
    background: { green: 0.2 },
    resolution: { x: 28.35, y: 56.7, unit: "centimeter" },
    page: { x: 5, y: -6 },
    attributes: { Title: "plain", "png:tIME": "2000-02-29T23:59:58Z" },
  });
  const written = await read(original).toBuffer("png");
  for (const [type, data] of kept) t.deepEqual(dataOf(written, type), bytes(data), type);
});

test("text and profiles are read in every form, and survive", async (t) => {
  const original = gray(
    chunk("iCCP", "name\0\0", zlib.deflateSync("colours")),
    chunk("tEXt", "Comment\0caf\xe9"),
    chunk("iTXt", "Author\0\x01\0ja\0x\0", zlib.deflateSync("写真")),
    chunk("iTXt", "XML:com.adobe.xmp\0\0\0\0\0<x/>"),
    chunk("zTXt", "Raw profile type iptc\0\0", zlib.deflateSync("\niptc\n       3\n1c02\n00\n")),
    chunk("tEXt", "Raw profile type APP1\0\ngeneric profile\n       8\n4578696600004949\n"),
  );
  for (const one of [original, await read(original).toBuffer("png")]) {
    const { attributes, profiles } = await read(one).info();
    t.like(attributes, { comment: "café", Author: "写真" });
    const texts = Object.entries(profiles).map(([name, profile]) => [name, String(bytes(profile))]);
    t.deepEqual(Object.fromEntries(texts), { icc: "colours", xmp: "<x/>", iptc: "\x1c\x02\0", exif: "II" });
  }
});

test("flaws that leave the pixels whole are tolerated", async (t) => {
  const badText = chunk("tEXt", "a\0b").fill(0, 11);
  const flawed = [
    bytes(gray(), "after the end"),
    gray().subarray(0, -12),
    gray(badText),
    gray(chunk("zTXt", "a\0\0", zlib.deflateSync(Buffer.alloc(100)))),
    file(header(1, 1, 8, 0), chunk("IDAT", rows([7], [8]))),
    file(header(1, 1, 8, 0), chunk("IDAT"), ...[...rows([7])].map((byte) => chunk("IDAT", [byte]))),
  ];
  for (const one of flawed) {
    const [{ samples, metadata }] = await framesOf(read(one, { "png:chunk-malloc-max": 99 }));
    t.deepEqual([...samples], [7]);
    t.false(metadata.attributes.has("a"));
  }
});

test("damage is refused by name", async (t) => {
  const damaged = [
    [/IDAT chunk .* CRC/, file(header(1, 1, 8, 0), chunk("IDAT", rows([7])).fill(0, 18))],
    [/expected 2 rows, found 1/, file(header(1, 2, 8, 0), chunk("IDAT", rows([7])))],
    [/cannot hold/, file(header(9000, 9000, 8, 0), chunk("IDAT", rows([7])))],
    [/filter/, file(header(1, 1, 8, 0), chunk("IDAT", zlib.deflateSync(bytes([5, 7]))))],
    [/index/, file(header(1, 1, 8, 3), chunk("PLTE", [1, 2, 3]), chunk("IDAT", rows([1])))],
    [/NEWS/, gray(chunk("NEWS"))],
  ];
  for (const [message, one] of damaged) await t.throwsAsync(samplesOf(read(one)), { message });
});

test("an iOS app's PNG is bare deflate of blue, green and red, multiplied by alpha", async (t) => {
  const data = chunk("IDAT", zlib.deflateRawSync(bytes([0, 1, 2, 3, 255, 10, 20, 51, 51])));
  const apple = file(chunk("CgBI", u32(0x50002002)), header(2, 1, 8, 6), data);
  t.deepEqual(await samplesOf(read(apple)), [3, 2, 1, 255, 255, 100, 50, 51]);
});

test("colours that only cICP describes are not taken for sRGB in silence", async (t) => {
  const warnings = [];
  const services = [provide(Log, () => ({ warn: (message) => warnings.push(message), debug() {} }))];
  const watched = createPixelwright([png], { services });
  await watched.read(gray(chunk("cICP", [1, 13, 0, 1]))).info();
  await watched.read(gray(chunk("cICP", [9, 16, 0, 1]))).info();
  t.is(warnings.length, 1);
  t.regex(warnings[0], /cICP.*primaries 9 and transfer 16/);
});

const [KEEP, CLEAR, RESTORE] = [0, 1, 2];
const [REPLACE, OVER] = [0, 1];
const control = (number, width, x, dispose, blend) =>
  chunk("fcTL", u32(number, width, 1, x, 0), [0, 1, 0, 40, dispose, blend]);
const ANIMATION = file(
  header(2, 1, 8, 4),
  chunk("acTL", u32(5, 3)),
  control(0, 2, 0, KEEP, REPLACE),
  chunk("IDAT", rows([10, 255, 20, 255])),
  ...[
    [1, RESTORE, OVER, [120, 51]],
    [0, KEEP, REPLACE, [30, 51]],
    [1, CLEAR, OVER, [99, 0]],
    [0, KEEP, OVER, [60, 255]],
  ].flatMap(([x, dispose, blend, pixel], index) => [
    control(2 * index + 1, 1, x, dispose, blend),
    chunk("fdAT", u32(2 * index + 2), rows(pixel)),
  ]),
);
const SHOWN = [
  [10, 255, 20, 255],
  [10, 255, 40, 255],
  [30, 51, 20, 255],
  [30, 51, 20, 255],
  [60, 255, 0, 0],
];
const shown = async (chain) => (await framesOf(chain)).map(({ samples }) => [...samples]);

test("an animation's frames are read as they are shown, in any order", async (t) => {
  t.deepEqual(await shown(read(ANIMATION)), SHOWN);
  t.deepEqual(await shown(read(ANIMATION, { frames: [4, 1, 3] })), [SHOWN[4], SHOWN[1], SHOWN[3]]);
  t.like(await read(ANIMATION).info(), { delay: 2.5, iterations: 3, dispose: "Background" });
});

test("an animation is written as the changes between its frames", async (t) => {
  const written = await read(ANIMATION).toBuffer("apng");
  const controls = chunksOf(written).filter(({ type }) => type === "fcTL");
  t.deepEqual(dataOf(written, "acTL"), u32(5, 3));
  t.deepEqual(controls[1].data, bytes(u32(1, 1, 1, 1, 0), [0, 25, 3, 232, KEEP, REPLACE]));
  t.deepEqual([...PNG.sync.read(Buffer.from(written)).data], [10, 10, 10, 255, 20, 20, 20, 255]);
  t.deepEqual(await shown(read(written)), SHOWN);
});

test("a still image that is no frame is what PNG reads, and what APNG skips", async (t) => {
  const frame = [control(0, 1, 0, KEEP, OVER), chunk("fdAT", u32(1), rows([9]))];
  const both = file(header(1, 1, 8, 0), chunk("acTL", u32(1, 0)), chunk("IDAT", rows([7])), ...frame);
  t.deepEqual(await shown(read(both)), [[7]]);
  t.deepEqual(await shown(read(both, { format: "apng" })), [[9]]);
});

/** Almost all damage ends at a CRC, unless the CRCs are made to fit it. */
function withRightCrcs(damaged) {
  const repaired = Buffer.from(damaged);
  for (let at = 8; at + 12 <= repaired.length; ) {
    const end = at + 8 + repaired.readUInt32BE(at);
    if (end + 4 > repaired.length) break;
    repaired.writeUInt32BE(zlib.crc32(repaired.subarray(at + 4, end)), end);
    at = end + 4;
  }
  return repaired;
}

test.serial("mutated files with right CRCs end in pixels or a typed error", async (t) => {
  const limited = createPixelwright([png], { limits: { pixels: 2 ** 16, frames: 64 } });
  const metadata = { attributes: new Map([["comment", "é"]]), profiles: new Map([["iptc", u32(7)]]) };
  const picture = (layout, seed) => makePicture({ width: 5, height: 4, layout, seed, metadata });
  const samples = [
    await read(picture("palettea8")).toBuffer("png", { interlace: "Line" }),
    await read(picture("rgb16")).toBuffer("png"),
    await read([picture("rgba8", 1), picture("rgba8", 2)]).toBuffer("apng"),
  ];
  const parse = (input) => framesOf(limited.read(withRightCrcs(input)));
  await t.notThrowsAsync(fuzzParser("PNG with right CRCs", { samples, parse }));
});

test("extended XMP is kept only while the picture is unchanged", async (t) => {
  const profiles = new Map([["xmp-extension", Uint8Array.of(1)]]);
  const namesWhen = async (changed) => {
    const picture = makePicture({ width: 1, height: 1, layout: "gray8", metadata: { profiles, changed } });
    return Object.keys((await read(await read(picture).toBuffer("png")).info()).profiles);
  };
  t.deepEqual([await namesWhen(false), await namesWhen(true)], [["xmp-extension"], []]);
});
