import { createPixelwright } from "@pixelwright/core";
import { ffmpeg, framesOf, largestDifference, makePicture, samplesOf, testCoder, testWith } from "@pixelwright/testkit";
import test from "ava";
import jxl from "../dist/index.js";

const { read } = createPixelwright([jxl]);
const withFfmpeg = testWith(test, "ffmpeg");
const picture = (layout, options) => makePicture({ width: 24, height: 16, layout, ...options });
const LOSSLESS = { quality: 100, "jxl:effort": 2 };

testCoder(test, jxl, { settings: LOSSLESS, lossy: 45, layouts: ["rgba8", "gray32", "cmyk8"], mutations: 10 });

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
