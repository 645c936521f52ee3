import { crc32, deflateSync } from "node:zlib";
import jpeg from "@pixelwright/coder-jpeg";
import png from "@pixelwright/coder-png";
import { ByteWriter, createPixelwright } from "@pixelwright/core";
import { framesOf, makePicture, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import mng from "../dist/index.js";

const { read } = createPixelwright([mng, png, jpeg]);
const fields = () => new ByteWriter();

function chunk(type, data = fields()) {
  const body = fields().latin1(type).bytes(data.toBytes()).toBytes();
  return [...fields().u32(data.length).bytes(body).u32(crc32(body)).toBytes()];
}

const pixel = (samples, { colorType = 0, filter = 0, more = [] } = {}) => [
  ...chunk("IHDR", fields().u32(1).u32(1).bytes([8, colorType, 0, filter, 0])),
  ...more,
  ...chunk("IDAT", fields().bytes(deflateSync(Uint8Array.of(0, ...samples)))),
  ...chunk("IEND"),
];
const header = chunk("MHDR", fields().u32(4).u32(4).u32(10).fill(16));
const file = (...parts) =>
  fields()
    .latin1("\x8aMNG\r\n\x1a\n")
    .bytes([header, ...parts, chunk("MEND")].flat())
    .toBytes();
const frame = (mode, scope, ticks) => chunk("FRAM", fields().bytes([mode, 0, scope, 0, 0, 0]).u32(ticks));
const listed = async (bytes, field) => (await framesOf(read(bytes))).map(({ metadata }) => metadata[field]);

testCoder(test, mng, {
  with: [png, jpeg],
  layouts: ["gray8", "graya8", "rgb8", "rgba8", "rgb16", "palette8"],
  formats: {
    MNG: { keeps: ["rgb8", "rgba8", "rgb16"], variants: [{ quality: 77 }] },
    JNG: { lossy: 25, variants: [{ quality: 90_090 }] },
  },
});

test("a delay lasts for one group or from then on, and only a group's last layer waits", async (t) => {
  const bytes = file(frame(1, 2, 3), pixel([1]), frame(2, 1, 7), pixel([2]), pixel([3]), chunk("FRAM"), pixel([4]));
  t.deepEqual(await listed(bytes, "delay"), [30, 0, 70, 30]);
});

test("places layers, and clears between them in framing mode 3", async (t) => {
  const bytes = file(frame(3, 2, 1), pixel([1]), chunk("DEFI", fields().u32(0).u32(2).u32(1)), pixel([2]));
  t.deepEqual(await listed(bytes, "dispose"), ["Background", undefined]);
  t.deepEqual((await listed(bytes, "page"))[1], { x: 2, y: 1, width: 4, height: 4 });
});

test("plays loops, within the Frames limit", async (t) => {
  const loop = (count, body) => [
    ...chunk("LOOP", fields().u8(0).u32(count)),
    ...body,
    ...chunk("ENDL", fields().u8(0)),
  ];
  t.is((await listed(file(loop(2, loop(3, pixel([1])))), "scene")).length, 6);
  t.deepEqual(await listed(file(loop(0x7fffffff, pixel([1]))), "iterations"), [0]);
  await t.throwsAsync(read(file(loop(1e9, pixel([1])))).info(), { code: "limit" });
});

test("an empty palette is the global one", async (t) => {
  const [{ palette }] = await framesOf(
    read(file(chunk("PLTE", fields().bytes([7, 8, 9])), pixel([0], { colorType: 3, more: chunk("PLTE") }))),
  );
  t.deepEqual([...palette.slice(0, 3)], [7, 8, 9]);
});

test("undoes intrapixel differencing", async (t) => {
  t.deepEqual(await samplesOf(read(file(pixel([250, 10, 5], { colorType: 2, filter: 64 })))), [4, 10, 15]);
});

test("refuses a delta image by name", async (t) => {
  await t.throwsAsync(read(file(pixel([1]), chunk("DHDR"))).info(), { code: "unsupported", message: /DHDR/ });
});

test("keeps an animation's timing, places and disposal", async (t) => {
  const source = file(
    chunk("TERM", fields().u8(3).u8(0).u32(0).u32(5)),
    frame(3, 2, 2),
    pixel([1]),
    chunk("DEFI", fields().u32(0).u32(2).u32(1)),
    pixel([2]),
  );
  const copy = await read(source).toBuffer("mng");
  for (const field of ["delay", "page", "dispose", "iterations"]) {
    t.deepEqual(await listed(copy, field), await listed(source, field));
  }
});

test("JNG keeps its alpha exactly, and its text", async (t) => {
  const picture = makePicture({
    width: 9,
    height: 5,
    layout: "rgba8",
    metadata: { attributes: new Map([["comment", "hi"]]) },
  });
  const [{ samples, metadata }] = await framesOf(read(await read(picture).toBuffer("jng")));
  const alphaOf = (all) => [...all].filter((_, at) => at % 4 === 3);
  t.deepEqual(alphaOf(samples), alphaOf(await samplesOf(picture)));
  t.is(metadata.attributes.get("comment"), "hi");
});
