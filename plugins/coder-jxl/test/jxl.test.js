import png from "@pixelwright/coder-png";
import { BitWriter } from "@pixelwright/compress";
import { createPixelwright } from "@pixelwright/core";
import { ffmpeg, framesOf, largestDifference, makePicture, samplesOf, testCoder, testWith } from "@pixelwright/testkit";
import test from "ava";
import jxl from "../dist/index.js";

const { read } = createPixelwright([jxl, png]);
const withFfmpeg = testWith(test, "ffmpeg");
const picture = (layout, options) => makePicture({ width: 24, height: 16, layout, ...options });
const LOSSLESS = { quality: 100, "jxl:effort": 2 };

/** Bytes from fields written as `value:bits`, padded to a whole byte. A bare digit is one bit. */
function bits(fields) {
  const writer = new BitWriter("low-first");
  for (const [value, count = 1] of fields.split(" ").map((field) => field.split(":").map(Number))) {
    writer.write(value, count);
  }
  writer.write(0, -writer.position & 7);
  return writer.output.toBytes();
}

/** An 8x8 animation at 1000 ticks a second that plays three times, from pairs of a grey level and a count of ticks. */
function animationOf(...frames) {
  const header = bits("255:8 10:8 1 0:5 1:3 0 1 0:3 0 0 1 1:2 0:2 1:2 3:3 0 0 0:2 1 0:2 0 1 1 0:2 1");
  const parts = frames.flatMap(([level, ticks], index) => {
    // A tree of one leaf, and a code of one symbol, which gives every sample in no bits.
    const data = bits(`1 1 0 1 0:2 1 15:4 0 0 1 15:4 1 8:4 255:8 1:2 0:2 ${2 * level}:9 1 1 0:2`);
    const ending = index === frames.length - 1 ? "1" : "0 0:2";
    const frameHeader = bits(`0 0:2 1 0:2 0 0:2 1:2 0:2 0 0:2 2:2 ${ticks}:8 ${ending} 0:2 0 0 0:2 0:2 0:2 0`);
    return [frameHeader, bits(`0:2 ${data.length}:10`), data];
  });
  return Buffer.concat([header, ...parts]);
}

const ANIMATION = animationOf([10, 250], [200, 40]);

testCoder(test, jxl, {
  with: [png],
  samples: [ANIMATION],
  settings: LOSSLESS,
  lossy: 45,
  layouts: ["rgba8", "gray32", "cmyk8"],
  mutations: 10,
});

withFfmpeg("FFmpeg reads exactly what is written at quality 100", async (t) => {
  const file = await read(picture("rgb8")).toBuffer("jxl", LOSSLESS);
  t.deepEqual([...ffmpeg(file, "", "-f rawvideo -pix_fmt rgb24")], await samplesOf(picture("rgb8")));
});

for (const [layout, pixelFormat] of Object.entries({ gray8: "gray", rgb8: "rgb24", rgba8: "rgba" })) {
  withFfmpeg(`reads FFmpeg's lossless ${layout}`, async (t) => {
    const samples = await samplesOf(picture(layout));
    const file = ffmpeg(
      Uint8Array.from(samples),
      `-f rawvideo -s 24x16 -pix_fmt ${pixelFormat}`,
      "-c:v libjxl -distance 0 -f image2",
    );
    const [frame] = await framesOf(read(file));
    t.deepEqual(frame.layout, picture(layout).layout);
    t.is(largestDifference(frame.samples, samples), 0);
  });
}

test("XMP is kept, and the loss of an ICC profile is reported", async (t) => {
  const profiles = new Map([
    ["xmp", Uint8Array.of(1, 2)],
    ["icc", new Uint8Array(128)],
  ]);
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const file = await read(picture("rgb8", { metadata: { profiles } })).toBuffer("jxl", { ...LOSSLESS, onWarning });
  t.deepEqual((await read(file).info()).profiles, { xmp: Uint8Array.of(1, 2) });
  t.regex(warnings.join(), /without the ICC profile/);
});

test("writing a deep image warns of the bits that are lost", async (t) => {
  const warnings = [];
  await read(picture("rgb16")).toBuffer("jxl", { ...LOSSLESS, onWarning: (message) => warnings.push(message) });
  t.regex(warnings.join(), /8 bits of the image's 16/);
});

test("an animation gives every frame, with its timing", async (t) => {
  const frames = await framesOf(read(ANIMATION));
  t.deepEqual(
    frames.map(({ samples, metadata }) => [...new Set(samples), metadata.delay, metadata.iterations]),
    [
      [10, 25, 3],
      [200, 4, 3],
    ],
  );
  await t.throwsAsync(read(ANIMATION.subarray(0, -2)).info(), { code: "truncated" });
});

for (const [layout, pixelFormat] of Object.entries({ gray16: "gray16le", rgba16: "rgba64le" })) {
  withFfmpeg(`reads all 16 bits of FFmpeg's ${layout}, and keeps wide colours with a profile`, async (t) => {
    const samples = await samplesOf(picture(layout));
    const coding = "-c:v libjxl -distance 0 -color_primaries smpte432 -color_trc iec61966-2-1 -f image2";
    const raw = new Uint8Array(Uint16Array.from(samples).buffer);
    const [frame] = await framesOf(read(ffmpeg(raw, `-f rawvideo -s 24x16 -pix_fmt ${pixelFormat}`, coding)));
    t.deepEqual([frame.layout, [...frame.samples]], [picture(layout).layout, samples]);
    if (layout === "rgba16") t.true(frame.metadata.profiles.has("icc"));
  });
}
