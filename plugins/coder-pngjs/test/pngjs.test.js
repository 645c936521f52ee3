import zlib from "node:zlib";
import png from "@pixelwright/coder-png";
import { createPixelwright } from "@pixelwright/core";
import { makePicture, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import pngjs from "../dist/index.js";

const LAYOUTS = ["gray8", "graya8", "rgb8", "rgba8", "gray16", "graya16", "rgb16", "rgba16"];
const CHOSEN = { "png:provider": "pngjs" };
const { read } = createPixelwright([pngjs, png]);

testCoder(test, pngjs, { keeps: LAYOUTS });

test("exchanges files with the default provider", async (t) => {
  for (const layout of LAYOUTS) {
    const picture = makePicture({ width: 9, height: 7, layout, content: "noise" });
    const expected = await samplesOf(picture);
    t.deepEqual(await samplesOf(read(await read([picture]).toBuffer("png", CHOSEN))), expected, layout);
    t.deepEqual(await samplesOf(read(await read([picture]).toBuffer("png", { interlace: "Line" }), CHOSEN)), expected);
  }
});

test("serves only when it is chosen", async (t) => {
  const indexed = await read([makePicture({ width: 4, height: 4, layout: "palette8" })]).toBuffer("png");
  t.is((await read(indexed).info()).model, "palette");
  t.is((await read(indexed, CHOSEN).info()).model, "rgb");
});

test("refuses data with too few rows", async (t) => {
  const file = Buffer.from(await read([makePicture({ width: 4, height: 4, layout: "rgb8" })]).toBuffer("png"));
  file.writeUInt32BE(5, 20);
  file.writeUInt32BE(zlib.crc32(file.subarray(12, 29)), 29);
  await t.throwsAsync(samplesOf(read(file, CHOSEN)), { code: "truncated" });
});

test("a colour that stands for transparency keeps its value", async (t) => {
  const opaque = read([makePicture({ width: 1, height: 1, layout: "rgb16", content: "noise" })]);
  const [file, color] = [Buffer.from(await opaque.toBuffer("png", CHOSEN)), await samplesOf(opaque)];
  const chunk = Buffer.from("\0\0\0\x06tRNS".padEnd(18));
  for (const [channel, level] of color.entries()) chunk.writeUInt16BE(level, 8 + 2 * channel);
  chunk.writeUInt32BE(zlib.crc32(chunk.subarray(4, 14)), 14);
  const keyed = Buffer.concat([file.subarray(0, 33), chunk, file.subarray(33)]);
  t.deepEqual(await samplesOf(read(keyed, CHOSEN)), [...color, 0]);
});
