import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createPixelwright } from "@pixelwright/core";
import { fromSamples } from "@pixelwright/pixels";
import { framesOf, LAYOUTS, makePicture, psnr, samplesOf, testCoder, testWith } from "@pixelwright/testkit";
import test from "ava";
import webp from "../dist/index.js";

const { read } = createPixelwright([webp]);
const EXACT = { "webp:lossless": true, "webp:exact": true };
const PHOTO = makePicture({ width: 48, height: 40, layout: "rgb8", content: "noise" });

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, "latin1")));
const u24 = (...values) => values.flatMap((value) => [value & 255, (value >> 8) & 255, value >> 16]);
function chunk(type, ...parts) {
  const data = bytes(...parts);
  return bytes(type, [...u24(data.length), 0], data, data.length % 2 ? [0] : []);
}
const file = (...chunks) => chunk("RIFF", "WEBP", ...chunks);
const row = (samples, metadata) =>
  fromSamples({ width: samples.length / 4, height: 1, layout: LAYOUTS.rgba8, metadata }, Uint8Array.from(samples));
const coded = async (samples) => (await read([row(samples)]).toBuffer("webp", EXACT)).subarray(12);
const shown = async (chain) => (await framesOf(chain)).map(({ samples }) => [...samples]);

testCoder(test, webp, {
  settings: EXACT,
  layouts: ["gray8", "rgb8", "rgba8", "rgb16", "cmyk8", "palettea8"],
  keeps: ["rgb8", "rgba8"],
  mutations: 60,
});

testWith(test, "ffmpeg")("FFmpeg's own decoder reads what is written", async (t) => {
  const metadata = { profiles: new Map([["xmp", bytes("<x/>")]]) };
  const fidelity = async (layout, pixelFormat, settings) => {
    const picture = makePicture({ width: 33, height: 21, layout, metadata });
    const input = await read([picture]).toBuffer("webp", settings);
    const words = `-v error -f webp_pipe -i - -f rawvideo -pix_fmt ${pixelFormat} -`.split(" ");
    return psnr([...execFileSync("ffmpeg", words, { input })], await samplesOf(picture));
  };
  t.is(await fidelity("rgba8", "rgba", EXACT), Number.POSITIVE_INFINITY);
  t.true((await fidelity("graya8", "ya8", { quality: 95, "webp:exact": true })) > 40);
});

test("lossy coding keeps alpha exactly, and follows -quality", async (t) => {
  const picture = makePicture({ width: 32, height: 32, layout: "rgba8" });
  const alphas = async (from) => (await samplesOf(from)).filter((_, at) => at % 4 === 3);
  t.deepEqual(await alphas(read(await read([picture]).toBuffer("webp"))), await alphas(picture));
  const [low, high] = await Promise.all([20, 90].map((quality) => read([PHOTO]).toBuffer("webp", { quality })));
  t.true(low.length < high.length);
});

test("keys reach the encoder", async (t) => {
  const usual = bytes(await read([PHOTO]).toBuffer("webp"));
  for (const [name, value] of Object.entries({ method: 0, segments: 1, "target-size": 300, "near-lossless": 20 })) {
    t.notDeepEqual(bytes(await read([PHOTO]).toBuffer("webp", { [`webp:${name}`]: value })), usual, name);
  }
  await t.throwsAsync(read([PHOTO]).toBuffer("webp", { "webp:method": 7 }), { code: "usage" });
});

test("webp:extent writes the best quality that fits", async (t) => {
  const { length } = await read([PHOTO]).toBuffer("webp", { "webp:extent": 1000 });
  t.true(length <= 1000 && length > 900, `${length} bytes`);
  await t.throwsAsync(read([PHOTO]).toBuffer("webp", { "webp:extent": 20 }), { message: /does not fit/ });
});

test("profiles are read, and written in the order of the specification", async (t) => {
  const pixel = [1, 2, 3, 4];
  const start = [chunk("VP8X", [0x3c, 0, 0, 0], u24(0, 0)), chunk("ICCP", "icc"), await coded(pixel)];
  const original = file(...start, chunk("EXIF", "Exif\0\0II*\0"), chunk("XMP ", "<x/>"));
  t.deepEqual(
    bytes(await read(original).toBuffer("webp", EXACT)),
    file(...start, chunk("EXIF", "II*\0"), chunk("XMP ", "<x/>")),
  );
});

test("an animation's frames are read as they are shown, and written as their changes", async (t) => {
  const [red, veil, none] = [
    [200, 0, 0, 255],
    [0, 0, 100, 51],
    [0, 0, 0, 0],
  ];
  const frame = async (x, flags, samples) =>
    chunk("ANMF", u24(x / 2, 0, samples.length / 4 - 1, 0, 25), [flags], await coded(samples));
  const original = file(
    chunk("VP8X", [0x12, 0, 0, 0], u24(2, 0)),
    chunk("ANIM", [255, 255, 255, 255, 3, 0]),
    await frame(0, 0, [...red, ...red]),
    await frame(0, 1, veil),
    await frame(2, 2, veil),
  );
  const expected = [
    [red, red, none],
    [[160, 0, 20, 255], red, none],
    [none, red, veil],
  ].map((pixels) => pixels.flat());
  for (const one of [original, await read(original).toBuffer("webp", EXACT)]) {
    t.deepEqual(await shown(read(one)), expected);
    t.like(await read(one).info(), { delay: 2.5, iterations: 3 });
  }
});

test("layers pile up when written, and plain pictures do not", async (t) => {
  const pixels = [
    [9, 9, 9, 255, 0, 0, 0, 0],
    [0, 0, 0, 0, 5, 5, 5, 255],
  ];
  const second = async (metadata) =>
    (await shown(read(await read(pixels.map((samples) => row(samples, metadata))).toBuffer("webp", EXACT))))[1];
  t.deepEqual(await second({ dispose: "None" }), [9, 9, 9, 255, 5, 5, 5, 255]);
  t.deepEqual(await second({}), pixels[1]);
});

test("an image too wide for WebP is refused", async (t) => {
  await t.throwsAsync(read([row(new Uint8Array(4 * 16_384))]).toBuffer("webp"), { message: /16383/ });
});

test("libwebp leaves no global, and gives a bundler no file to look for", async (t) => {
  await samplesOf(read(file(await coded([1, 2, 3, 4]))));
  t.false("ImageData" in globalThis);
  const dist = new URL("../dist/", import.meta.url);
  for (const name of readdirSync(dist).filter((candidate) => candidate.endsWith(".js"))) {
    t.false(readFileSync(new URL(name, dist), "utf8").includes("import.meta"), name);
  }
});
