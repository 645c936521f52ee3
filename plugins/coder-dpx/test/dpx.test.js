import { execFileSync } from "node:child_process";
import { createPixelwright } from "@pixelwright/core";
import { fromSamples } from "@pixelwright/pixels";
import { framesOf, largestDifference, makePicture, samplesOf, testCoder, testWith } from "@pixelwright/testkit";
import test from "ava";
import dpx from "../dist/index.js";

const { read } = createPixelwright([dpx]);
const layout = { model: "rgb", sample: "u16", alpha: false };
const row = (samples, metadata) =>
  fromSamples({ width: samples.length / 3, height: 1, layout, metadata }, Uint16Array.from(samples));
const written = async (image, settings) => Buffer.from(await read(image).set(settings).toBuffer("dpx"));
const pixelsOf = (file) => file.subarray(file.readUInt32BE(4)).toString("hex");

testCoder(test, dpx, {
  keeps: ["gray8", "rgb8", "rgba8", "rgb16"],
  variants: [{ interlace: "Plane", endian: "LSB" }],
});

test("grey with alpha is one RGBA element, which other programs read, unless planes are asked for", async (t) => {
  const picture = makePicture({ width: 5, height: 3, layout: "graya16" });
  const expected = await samplesOf(picture);
  t.deepEqual(await samplesOf(read(await written(picture, { interlace: "Plane" }))), expected);
  const asRgba = expected.flatMap((sample, at) => (at % 2 === 0 ? [sample, sample, sample] : [sample]));
  t.deepEqual(await samplesOf(read(await written(picture, {}))), asRgba);
});

for (const [bits, method, expected, more] of [
  [10, "a", "0040200c"],
  [10, "msbpad", "00100803"],
  [10, "packed", "00300801"],
  [10, "a", "00c02004", { "dpx:swap-samples": true }],
  [10, "a", "0c204000", { "dpx:pixel-endian": "lsb" }],
  [12, "a", "001000200030"],
  [12, "packed", "0300200100000000"],
]) {
  test(`the codes 1, 2 and 3 in ${bits} bits, ${method}, are ${expected}`, async (t) => {
    const samples = [1, 2, 3].map((code) => Math.round((code * 65_535) / (2 ** bits - 1)));
    const settings = { "dpx:bits-per-sample": bits, "dpx:packing-method": method, ...more };
    const file = await written(row(samples), settings);
    t.is(pixelsOf(file), expected);
    t.deepEqual(await samplesOf(read(file, settings)), samples);
  });
}

test("4:2:2 has video's levels, in the order Cb, Y, Cr, Y", async (t) => {
  const image = row([0, 0, 65_535, 65_535, 0, 65_535], { colorspace: "Rec709YCbCr" });
  const file = await written(image, { depth: 8, "sampling-factor": "4:2:2" });
  t.is(pixelsOf(file), "1010f0eb");
  const [{ samples, metadata }] = await framesOf(read(file));
  t.deepEqual([...samples], [0, 0, 255, 255, 0, 255]);
  t.is(metadata.colorspace, "Rec709YCbCr");
});

test("keeps printing density, orientation and the time code", async (t) => {
  const attributes = new Map([["DPX:tv.time.code", "01:23:45:12"]]);
  const file = await written(row([1, 2, 3], { colorspace: "CineonLog", orientation: 4, attributes }), {});
  t.deepEqual([file[801], file.readUInt16BE(768), file.readUInt32BE(1920)], [1, 2, 0x01234512]);
  const [{ metadata }] = await framesOf(read(file));
  t.deepEqual(
    [metadata.colorspace, metadata.orientation, metadata.attributes.get("DPX:tv.time.code")],
    ["CineonLog", 4, "01:23:45:12"],
  );
});

test("refuses a depth that the standard lacks", async (t) => {
  await t.throwsAsync(written(row([1, 2, 3]), { "dpx:bits-per-sample": 9 }), { code: "usage" });
});

testWith(test, "ffmpeg")("FFmpeg reads odd rows, and pads those that it writes", async (t) => {
  const picture = makePicture({ width: 5, height: 3, layout: "rgb16" });
  const words = "-v error -f dpx_pipe -i - -f image2pipe -c:v dpx -pix_fmt rgb48le -".split(" ");
  const theirs = execFileSync("ffmpeg", words, { input: await written(picture, {}) });
  t.is(largestDifference(await samplesOf(read(theirs)), await samplesOf(picture)), 0);
});
