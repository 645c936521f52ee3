import bmp from "@pixelwright/coder-bmp";
import { ByteWriter, createPixelwright } from "@pixelwright/core";
import draw from "@pixelwright/filter-draw";
import { framesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import wmf from "../dist/index.js";

const { read } = createPixelwright([wmf, draw, bmp]);
const [WHITE, RED, BLUE] = [
  [255, 255, 255],
  [255, 0, 0],
  [0, 0, 255],
];

/** Each record is its type and its words. The frame is 40 by 20 points. */
function metafile(records, { placeable = true } = {}) {
  const file = new ByteWriter("little");
  const words = (values) => values.reduce((all, value) => all.u16(value), file);
  if (placeable) words([0xcdd7, 0x9ac6, 0, 0, 0, 40, 20, 72, 0, 0, 0]);
  words([1, 9, 0x300, 0, 0, 0, 0, 0, 0]);
  for (const record of [...records, [0]]) {
    file.u32(record.length + 2);
    words(record);
  }
  return file.toBytes();
}

const RED_BRUSH = [
  [0x2fa, 5, 0, 0, 0, 0],
  [0x12d, 0],
  [0x2fc, 0, 0xff, 0, 0],
  [0x12d, 1],
];
const LEFT_HALF = [0x41b, 20, 20, 0, 0];
/** One column: red above blue. */
const DIB = [40, 0, 1, 0, 2, 0, 1, 24, ...Array(12).fill(0), 0xff, 0, 0, 0xff];
const bitmap = (operation) => [0xf43, 0, operation, 0, 2, 1, 0, 0, 20, 40, 0, 0, ...DIB];

function text(string) {
  const bytes = Buffer.from(string.padEnd(string.length + (string.length % 2), "\0"), "latin1");
  return [
    0x521,
    string.length,
    ...Array.from({ length: bytes.length / 2 }, (_, at) => bytes.readUInt16LE(2 * at)),
    0,
    0,
  ];
}

const CASES = [
  [
    "a picture that misses its frame",
    [...RED_BRUSH, [0x41b, 28, 68, 10, 30]],
    [
      [2, 2, RED],
      [37, 17, RED],
    ],
  ],
  [
    "a rectangle",
    [...RED_BRUSH, LEFT_HALF],
    [
      [18, 10, RED],
      [21, 10, WHITE],
    ],
  ],
  [
    "a mirrored window",
    [[0x20b, 0, 80], [0x20c, 20, -80], ...RED_BRUSH, LEFT_HALF],
    [
      [32, 10, RED],
      [28, 10, WHITE],
    ],
  ],
  [
    "an ellipse",
    [...RED_BRUSH, [0x418, 20, 40, 0, 0]],
    [
      [20, 2, RED],
      [1, 1, WHITE],
    ],
  ],
  [
    "a pie, anticlockwise",
    [...RED_BRUSH, [0x81a, 0, 20, 10, 40, 20, 40, 0, 0]],
    [
      [25, 6, RED],
      [15, 6, WHITE],
      [25, 14, WHITE],
    ],
  ],
  [
    "clipping until it is restored",
    [...RED_BRUSH, [0x1e], [0x416, 10, 40, 0, 0], LEFT_HALF, [0x127, -1], [0x41b, 20, 40, 0, 30]],
    [
      [5, 5, RED],
      [5, 15, WHITE],
      [35, 15, RED],
    ],
  ],
  [
    "with the lowest free object",
    [...RED_BRUSH, [0x1f0, 0], [0x2fc, 0, 0, 0xff, 0], [0x12d, 0], LEFT_HALF],
    [[5, 5, BLUE]],
  ],
  [
    "a hatched brush",
    [[0x2fc, 2, 0xff, 0, 0], [0x12d, 0], LEFT_HALF],
    [
      [9, 11, RED],
      [9, 14, WHITE],
    ],
  ],
  [
    "a bitmap under a shape",
    [bitmap(0xcc), ...RED_BRUSH, LEFT_HALF],
    [
      [30, 5, RED],
      [30, 15, BLUE],
      [5, 15, RED],
    ],
  ],
  [
    "a bitmap that masks",
    [...RED_BRUSH, LEFT_HALF, bitmap(0x88)],
    [
      [5, 15, [0, 0, 0]],
      [30, 15, BLUE],
    ],
  ],
];

const picture = async (file, settings) => (await framesOf(read(file, settings)))[0];

testCoder(test, wmf, { with: [draw, bmp], samples: CASES.map(([, records]) => metafile(records)), mutations: 100 });

for (const [title, records, probes] of CASES) {
  test(`draws ${title}`, async (t) => {
    const { samples, width } = await picture(metafile(records));
    for (const [x, y, color] of probes) t.deepEqual([...samples.subarray(3 * (y * width + x)).slice(0, 3)], color);
  });
}

test("the density sets the size, and the background shows through", async (t) => {
  const frame = await picture(metafile([]), { density: 144, background: "none" });
  t.deepEqual([frame.width, frame.height, frame.samples[3]], [80, 40, 0]);
});

test("with no frame, the window or the drawing gives the size", async (t) => {
  t.like(await picture(metafile([[0x20c, -7, 9]], { placeable: false })), { width: 9, height: 7 });
  t.like(await picture(metafile([LEFT_HALF], { placeable: false })), { width: 20, height: 20 });
});

test("text stays text", async (t) => {
  for (const string of ["' fill red rectangle 0,0 40,20 text 0,0 '", "\\' fill red rectangle 0,0 40,20 #", "@x %w\\"]) {
    const { samples } = await picture(metafile([text(string)]));
    t.true(samples.some((value) => value < 255));
    t.true(samples.every((value, at) => value === samples[at - (at % 3)]));
  }
});

test("text is in Windows-1252", async (t) => {
  t.true((await picture(metafile([text("\x80")]))).samples.some((value) => value < 255));
});
