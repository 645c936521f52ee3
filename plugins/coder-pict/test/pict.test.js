import jpeg from "@pixelwright/coder-jpeg";
import { ByteWriter, createPixelwright } from "@pixelwright/core";
import draw from "@pixelwright/filter-draw";
import { framesOf, makePicture, psnr, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import pict from "../dist/index.js";

const { read } = createPixelwright([pict, jpeg, draw]);
const words = (...values) => [...values.reduce((all, value) => all.u16(value), new ByteWriter()).toBytes()];
const box = (width, left = 0) => [0, left, 1, left + width];

/** Each operation is padded to whole words. */
function framed(frame, operations) {
  const padded = operations.flatMap((bytes) => (bytes.length % 2 ? [...bytes, 0] : bytes));
  const opening = words(0, ...frame, 0x11, 0x2ff, 0xc00, -1, ...Array(11).fill(0));
  return Uint8Array.from([...Array(512).fill(0), ...opening, ...padded, 0, 0xff]);
}

const picture = (width, ...operations) => framed(box(width), operations);

function direct({ width = 2, bits = 32, packing, components = 3, to = box(width), mode = 0, mask = [] }, row) {
  const rowBytes = 0x8000 | ((width * bits) / 8);
  const map = [rowBytes, ...box(width), 0, packing, 0, 0, 72, 0, 72, 0, 16, bits, components, 8, 0, 0, 0, 0, 0, 0];
  return [...words(mask.length ? 0x9b : 0x9a, 0, 0xff, ...map, ...box(width), ...to, mode, ...mask), ...row];
}

const TWO_PIXELS = [1, 2, 3, 4, 5, 6];
const SECOND_COLUMN = [28, ...box(2), 0, 1, 2, 0x7fff, 1, 1, 2, 0x7fff, 0x7fff];
const CASES = [
  ["planes", picture(2, direct({ packing: 4 }, [7, 5, 1, 4, 2, 5, 3, 6])), TWO_PIXELS],
  ["unpacked pixels", picture(2, direct({ packing: 1 }, [0, 1, 2, 3, 0, 4, 5, 6])), TWO_PIXELS],
  ["pixels with no padding", picture(2, direct({ packing: 2 }, TWO_PIXELS)), TWO_PIXELS],
  ["alpha", picture(2, direct({ packing: 4, components: 4 }, [5, 1, 9, 0, 0xfb, 7])), [7, 7, 7, 9, 7, 7, 7, 0]],
  [
    "alpha that is unused",
    picture(2, direct({ packing: 4, components: 4 }, [4, 0xff, 0, 0xfb, 7])),
    [7, 7, 7, 255, 7, 7, 7, 255],
  ],
  [
    "runs of words",
    picture(4, direct({ width: 4, bits: 16, packing: 3 }, [3, 0xfd, 0x7c, 1])),
    Array(4).fill([248, 0, 8]).flat(),
  ],
  [
    "a stretched bitmap",
    picture(4, direct({ packing: 2, to: box(4) }, TWO_PIXELS)),
    [1, 2, 3, 1, 2, 3, 4, 5, 6, 4, 5, 6],
  ],
  ["a mask", picture(2, direct({ packing: 2, mask: SECOND_COLUMN }, TWO_PIXELS)), [0, 0, 0, 4, 5, 6]],
  [
    "ink laid over ink",
    picture(2, direct({ packing: 2 }, TWO_PIXELS), direct({ packing: 2, mode: 1 }, [255, 255, 255, 0, 0, 0])),
    [1, 2, 3, 0, 0, 0],
  ],
];

const WHOLE = [0, 0, 5, 7];
const END = 0x7fff;
const drawing = (...operations) =>
  framed(
    WHOLE,
    operations.map((operation) => words(...operation)),
  );
/** By the rules of Imaging With QuickDraw: a pen hangs below and right of a line, and stays inside a frame. */
const DRAWINGS = {
  "a frame": [drawing([7, 1, 2], [0x30, ...WHOLE]), "####### ##...## ##...## ##...## #######"],
  "an oval": [drawing([0x51, ...WHOLE]), ".#####. ####### ####### ####### .#####."],
  "round corners": [drawing([0x0b, 4, 4], [0x40, ...WHOLE]), ".#####. #.....# #.....# #.....# .#####."],
  "an arc from three o'clock": [drawing([0x61, 0, 0, 4, 4, 90, 90]), "....... ....... ..##... ..#.... ......."],
  lines: [drawing([0x20, 0, 0, 1, 5], [0x23, 0xfd03]), "###.... ...###. ....#.. ...#... ..#...."],
  "a polygon": [drawing([0x71, 22, ...WHOLE, 0, 0, 0, 6, 3, 0]), "#####.. ###.... #...... ....... ......."],
  "a region's outline": [
    drawing([0x80, 36, ...WHOLE, 0, 0, 4, END, 2, 4, 7, END, 5, 0, 7, END, END]),
    "####... #..#... #..#### #.....# #######",
  ],
  "a pattern, and the same box inverted": [
    drawing([0x0a, ...Array(4).fill(0xc030)], [0x34, 0, 0, 2, 7], [0x3b]),
    "..##### ##..### ....... ....... .......",
  ],
  "a clip that moves with the origin": [
    drawing([0x0c, 2, 1], [1, 10, 2, 4, 4, 6], [0x31, 0, 0, 9, 9]),
    "....... ..##... ..##... ....... .......",
  ],
  "nothing with the pen meant for PostScript": [
    drawing([0x31, 0, 0, 1, 1], [8, 23], [0x31, ...WHOLE]),
    "#...... ....... ....... ....... .......",
  ],
};

testCoder(test, pict, {
  with: [draw],
  keeps: ["rgb8", "rgba8", "palette8"],
  samples: [...CASES.map(([, file]) => file), ...Object.values(DRAWINGS).map(([file]) => file)],
});

for (const [title, [file, rows]] of Object.entries(DRAWINGS)) {
  test(`draws ${title}`, async (t) => {
    const dots = (await samplesOf(read(file))).filter((_, at) => at % 3 === 0).map((red) => (red ? "." : "#"));
    t.is(dots.join("").match(/.{7}/g).join(" "), rows);
  });
}

for (const [title, file, samples] of CASES) {
  test(`reads ${title}`, async (t) => t.deepEqual(await samplesOf(read(file)), samples));
}

test("reads a monochrome picture of version 1 with no preamble", async (t) => {
  const bitmap = [0x90, ...words(2, ...box(2), ...box(2), ...box(2), 0, 0x8000)];
  const file = Uint8Array.from([...words(0, ...box(2), 0x1101), ...bitmap, 0xff]);
  const [{ samples, palette }] = await framesOf(read(file, { format: "pict" }));
  t.deepEqual(
    [...samples].map((index) => palette[4 * index]),
    [0, 255],
  );
});

test("shapes, highlights and bitmaps are laid in order, in old and new colours", async (t) => {
  const [red, blue] = [words(0x0e, 0, 205, 0x31, ...box(3)), words(0x1d, 0, 0, 0xffff, 0x1c, 0x33, ...box(3, 2))];
  const file = picture(5, red, direct({ packing: 2 }, TWO_PIXELS), blue, words(0x32, ...box(1, 4)));
  t.deepEqual(await samplesOf(read(file)), [...TWO_PIXELS, 255, 0, 0, 0, 0, 255, 255, 255, 255]);
});

test("text stands on its baseline, in the foreground colour", async (t) => {
  const text = [...words(0x28, 25, 2), 3, ...Buffer.from('H"\\')];
  const samples = await samplesOf(read(framed([0, 0, 30, 16], [words(0x0d, 20, 0x1a, 0xffff, 0, 0), text])));
  const inked = [...Array(30).keys()].filter((y) => samples.slice(48 * y, 48 * y + 48).some((sample) => sample < 128));
  t.deepEqual([inked[0] >= 9 && inked[0] <= 11, inked.at(-1)], [true, 24]);
  t.true(samples.every((sample, at) => at % 3 > 0 || sample === 255));
});

test("a picture that shows nothing is refused", async (t) => {
  await t.throwsAsync(samplesOf(read(picture(2))), { code: "unsupported", message: /no bitmap, shape or text/ });
});

test("JPEG compression, the resolution and a long profile are kept", async (t) => {
  const resolution = { x: 300, y: 150, unit: "inch" };
  const icc = Uint8Array.from({ length: 40_001 }, (_, at) => at);
  const metadata = { resolution, profiles: new Map([["icc", icc]]) };
  const original = makePicture({ width: 40, height: 30, layout: "rgb8", metadata });
  const [frame] = await framesOf(read(await read(original).toBuffer("pict", { compress: "JPEG", quality: 95 })));
  t.true(psnr(frame.samples, await samplesOf(original)) > 30);
  t.deepEqual(frame.metadata.resolution, resolution);
  t.true(Buffer.from(icc).equals(frame.metadata.profiles.get("icc")));
});
