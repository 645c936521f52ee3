import { createPixelwright } from "@pixelwright/core";
import quantize from "@pixelwright/filter-quantize";
import { fromSamples } from "@pixelwright/pixels";
import { framesOf, LAYOUTS, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import { GifReader, GifWriter } from "omggif";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin, quantize]);

testCoder(test, plugin, {
  with: [quantize],
  layouts: ["gray8", "rgb8", "rgb16", "palette8"],
  lossy: 30,
  variants: [{ interlace: "Line" }],
});

function animation() {
  const bytes = Buffer.alloc(1024);
  const writer = new GifWriter(bytes, 4, 3, { loop: 3, palette: [0xff0000, 0x00ff00, 0x0000ff, 0xffffff] });
  writer.addFrame(0, 0, 4, 3, [0, 1, 2, 3, 0, 1, 2, 3, 3, 2, 1, 0], { delay: 7, disposal: 2 });
  writer.addFrame(1, 2, 2, 1, [1, 0], { delay: 9, disposal: 3, transparent: 1, palette: [0x102030, 0x405060] });
  return bytes.subarray(0, writer.end());
}

function decode(bytes, frame) {
  const reader = new GifReader(bytes);
  const pixels = new Uint8Array(reader.width * reader.height * 4);
  reader.decodeAndBlitFrameRGBA(frame, pixels);
  const { x, y, delay, disposal, interlaced } = reader.frameInfo(frame);
  return { pixels: [...pixels], x, y, delay, disposal, interlaced, loops: reader.loopCount() };
}

test("reads offsets, delays, disposal, loops and local tables", async (t) => {
  const [, frame] = await framesOf(read(animation()));
  t.like(frame.metadata, { page: { width: 4, height: 3, x: 1, y: 2 }, delay: 9, dispose: "Previous", iterations: 3 });
  t.deepEqual([...frame.samples], [1, 0]);
  t.deepEqual([...frame.palette.slice(0, 8)], [0x10, 0x20, 0x30, 255, 0x40, 0x50, 0x60, 0]);
});

test("reads another encoder's large frames at each code size, and says when one is cut short", async (t) => {
  const [width, height] = [320, 240];
  for (const colors of [2, 8, 256]) {
    const indexes = Uint8Array.from(
      { length: width * height },
      (_, at) => ((at * at) >> (at % 5000 < 2500 ? 7 : 24)) & (colors - 1),
    );
    const bytes = Buffer.alloc(2 * indexes.length);
    const writer = new GifWriter(bytes, width, height, { palette: Array.from({ length: colors }, (_, at) => at) });
    const frameStart = writer.getOutputBufferPosition();
    writer.addFrame(0, 0, width, height, indexes);
    const file = bytes.subarray(0, writer.end());
    t.true(Buffer.from((await framesOf(read(file)))[0].samples).equals(indexes));
    file.writeUInt16LE(height + 1, file.indexOf(",", frameStart) + 7);
    await t.throwsAsync(framesOf(read(file)), { message: /cut short/ });
  }
});

test("another decoder sees a rewritten animation as it sees the original", async (t) => {
  const written = await read(animation()).toBuffer("gif");
  for (const frame of [0, 1]) t.deepEqual(decode(written, frame), decode(animation(), frame));
});

test("another decoder reads an interlaced frame", async (t) => {
  const levels = Uint8Array.from({ length: 11 }, (_, y) => 20 * y);
  const written = await read(fromSamples({ width: 1, height: 11, layout: LAYOUTS.gray8 }, levels)).toBuffer("gif", {
    interlace: "Line",
  });
  t.like(decode(written, 0), { interlaced: true, pixels: [...levels].flatMap((level) => [level, level, level, 255]) });
});

test("transparent frames do not pile up", async (t) => {
  const frame = (...samples) => fromSamples({ width: 2, height: 1, layout: LAYOUTS.graya8 }, Uint8Array.from(samples));
  const written = await read([frame(9, 255, 0, 0), frame(0, 20, 9, 200)]).toBuffer("gif");
  t.like(decode(written, 0), { disposal: 2 });
  t.like(decode(written, 1), { disposal: 2, pixels: [0, 0, 0, 0, 9, 9, 9, 255] });
});

test("a long comment and an ICC profile survive", async (t) => {
  const metadata = {
    attributes: new Map([["comment", "é".repeat(300)]]),
    profiles: new Map([["icc", new Uint8Array(600).fill(7)]]),
  };
  const image = fromSamples({ width: 1, height: 1, layout: LAYOUTS.rgb8, metadata }, Uint8Array.of(1, 2, 3));
  const [frame] = await framesOf(read(await read(image).toBuffer("gif")));
  t.like(frame.metadata, metadata);
});

test("a cut animation is an error, yet its whole frames can be asked for", async (t) => {
  const cut = animation().subarray(0, -4);
  await t.throwsAsync(read(cut).info(), { code: "truncated" });
  t.is((await samplesOf(read(cut, { frames: [0] }))).length, 12);
});

test("a code size above 8, which browsers accept, is read", async (t) => {
  // The 12-bit codes are clear, 1, 0 and end.
  const file = "474946383961 0200 0100 80 00 00 000000 ffffff 2c 0000 0000 0200 0100 00 0b 06 001800 001080 00 3b";
  t.deepEqual(await samplesOf(read(Buffer.from(file.replaceAll(" ", ""), "hex"))), [1, 0]);
});
