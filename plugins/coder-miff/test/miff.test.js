import { constants, deflateSync, inflateSync } from "node:zlib";
import { createPixelwright } from "@pixelwright/core";
import { framesOf, makePicture, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import miff from "../dist/index.js";

const { read } = createPixelwright([miff]);
const file = (header, ...data) =>
  Buffer.concat(
    [`id=ImageMagick  version=1.0\n${header}\n\f\n:\x1a`, ...data].map((part) => Buffer.from(part, "latin1")),
  );

testCoder(test, miff, {
  keeps: ["gray8", "graya16", "rgb8", "rgba16", "rgb32", "cmyka8", "palette8"],
  variants: [{ compress: "RLE" }, { compress: "Zip" }, { compress: "BZip" }],
});

const unfinished = deflateSync(Buffer.of(1, 2, 3, 4, 5, 6), { finishFlush: constants.Z_SYNC_FLUSH });
for (const [title, header, data, samples] of [
  ["runs with alpha", "matte=True\ncompression=RLE", [1, 2, 3, 16, 1], [1, 2, 3, 16, 1, 2, 3, 16]],
  [
    "ImageMagick 6's runs with opacity",
    "matte=True\ncompression=RLE  quality=0",
    [1, 2, 3, 239, 1],
    [1, 2, 3, 16, 1, 2, 3, 16],
  ],
  ["a Zip stream with no end", "compression=Zip", [0, 0, 0, unfinished.length, ...unfinished], [1, 2, 3, 4, 5, 6]],
  [
    "indexes with alpha",
    "class=PseudoClass colors=2 matte=True",
    [1, 2, 3, 4, 5, 6, 1, 9, 0, 8],
    [4, 5, 6, 9, 1, 2, 3, 8],
  ],
  ["floats", "colorspace=Gray depth=32 quantum:format=floating-point", [63, 0, 0, 0, 64, 0, 0, 0], [0.5, 2]],
  ["a profile that starts with its length", "colorspace=Gray profile=icc", [0, 0, 0, 1, 99, 7, 8], [7, 8]],
]) {
  test(`reads ${title}`, async (t) =>
    t.deepEqual(await samplesOf(read(file(`columns=2 rows=1 ${header}`, data))), samples));
}

test("reads the fields that describe an image", async (t) => {
  const header = `columns=1 rows=1 Resolution=3x4  units=pixels-per-centimeter page=9x8-1+2 delay=5 dispose=3
orientation=RightTop Comment={a {b} c}\nCreation Time=noon profile-XMP=2 montage=1x1+0+0`;
  const info = await read(file(header, "a.png\n\0", "<>", "rgb")).info();
  t.like(info, {
    resolution: { x: 3, y: 4, unit: "centimeter" },
    page: { width: 9, height: 8, x: -1, y: 2 },
    delay: 5,
    dispose: "Previous",
    orientation: 6,
    attributes: { comment: "a {b} c", "Creation Time": "noon", directory: "a.png\n" },
    profiles: { xmp: Uint8Array.of(60, 62) },
  });
});

test("text in an attribute stays text", async (t) => {
  const attributes = new Map(Object.entries({ comment: "é }\ncolumns=1\n:\x1a \\175 \\", label: "" }));
  const written = await read(makePicture({ metadata: { attributes } })).toBuffer("miff");
  t.is(Buffer.from(written).toString("latin1").split("\f")[0].split("}").length, 3);
  t.deepEqual((await framesOf(read(written)))[0].metadata.attributes, attributes);
});

for (const compress of ["RLE", "Zip", "BZip"]) {
  test(`finds each frame after ${compress} pixels`, async (t) => {
    const pictures = [1, 2].map((seed) => makePicture({ seed, width: 40, height: 30, content: "noise" }));
    const written = await read(pictures).toBuffer("miff", { compress });
    t.deepEqual(await samplesOf(read(written, { frames: [1] })), await samplesOf(pictures[1]));
  });
}

test("Zip pieces are short, and join into a zlib stream", async (t) => {
  const picture = makePicture({ width: 20, height: 60, content: "noise" });
  const written = Buffer.from(await read(picture).toBuffer("miff", { compress: "Zip" }));
  const pieces = [];
  for (let at = written.indexOf(":\x1a") + 2; at < written.length; at += 4 + pieces.at(-1).length) {
    pieces.push(written.subarray(at + 4, at + 4 + written.readUInt32BE(at)));
  }
  t.true(pieces.every(({ length }) => length < 60 + 600));
  t.deepEqual([...inflateSync(Buffer.concat(pieces))], await samplesOf(picture));
});

const indexed = (fields, ...data) => file(`class=PseudoClass columns=2 rows=1 ${fields}`, ...data);
const DEEP_COLORS = [0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6];
const zipped = (...bytes) => [0, 0, 0, deflateSync(Buffer.from(bytes)).length, ...deflateSync(Buffer.from(bytes))];

for (const [compression, narrow, wide] of [
  ["None", [1, 0], [0, 1, 0, 0]],
  ["RLE", [1, 0, 0, 0], [0, 1, 0, 0, 0, 0]],
  ["Zip", zipped(1, 0), zipped(0, 1, 0, 0)],
]) {
  test(`reads indexes of one byte and of two at depth 16, with ${compression} compression`, async (t) => {
    const frames = [narrow, wide, narrow].map((data) =>
      indexed(`colors=2 depth=16 compression=${compression}`, DEEP_COLORS, data),
    );
    const found = await framesOf(read(Buffer.concat(frames)));
    t.deepEqual(
      found.map(({ samples }) => [...samples]),
      [
        [1, 0],
        [1, 0],
        [1, 0],
      ],
    );
  });
}

test("alpha beside a one-byte index takes one byte", async (t) => {
  const bytes = indexed("colors=2 depth=16 matte=True", DEEP_COLORS, [1, 0x80, 0, 0xff]);
  t.deepEqual(await samplesOf(read(bytes)), [4, 5, 6, 0x8080, 1, 2, 3, 0xffff]);
});

test("more than 256 colours take two-byte indexes at depth 8", async (t) => {
  t.deepEqual(await samplesOf(read(indexed("colors=300 depth=8", Array(900).fill(7), [1, 43, 0, 2]))), [299, 2]);
});

test("writes one byte for each index of a palette", async (t) => {
  const written = await read(indexed("colors=2 depth=8", [1, 2, 3, 4, 5, 6], [1, 0])).toBuffer("miff");
  t.deepEqual([...written.subarray(-9)], [0x1a, 1, 2, 3, 4, 5, 6, 1, 0]);
});
