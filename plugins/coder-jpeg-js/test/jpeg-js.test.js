import { execFileSync } from "node:child_process";
import jpeg from "@pixelwright/coder-jpeg";
import { createPixelwright, encodeLatin1, Log, provide } from "@pixelwright/core";
import { makePicture, psnr, samplesOf, testCoder, testWith } from "@pixelwright/testkit";
import test from "ava";
import jpegJs from "../dist/index.js";

const PROVIDER = { "jpeg:provider": "jpeg-js" };
const { read } = createPixelwright([jpegJs, jpeg]);
const picture = (layout, metadata) => makePicture({ width: 40, height: 24, layout, metadata });
const write = (image, settings) => read([image]).toBuffer("jpeg", settings);

testCoder(test, jpegJs, {
  lossy: 35,
  settings: { quality: 98 },
  layouts: ["gray8", "rgb8", "rgba16", "palette8"],
  mutations: 60,
});

test("serves only when asked for, and agrees with the first provider", async (t) => {
  for (const layout of ["gray8", "rgb8"]) {
    const file = await write(picture(layout), { quality: 95, interlace: "Line" });
    t.is((await read(file).info()).quality, 95);
    t.is((await read(file, PROVIDER).info()).quality, undefined);
    t.true(psnr(await samplesOf(read(file, PROVIDER)), await samplesOf(read(file))) > 45);
  }
});

testWith(test, "cjpeg")("reads a grey file whose last restart interval is not full", async (t) => {
  const samples = await samplesOf(picture("gray8"));
  const input = Buffer.concat([Buffer.from("P5 40 24 255\n"), Buffer.from(samples)]);
  const file = execFileSync("cjpeg", ["-quality", "98", "-restart", "4B"], { input });
  t.true(psnr(await samplesOf(read(file, PROVIDER)), samples) > 40);
});

test("the library's own refusal of memory is a limit, and not damage", async (t) => {
  const frugal = createPixelwright([jpegJs], { limits: { memory: 2000 } });
  const file = await write(makePicture({ width: 1, height: 1, layout: "rgb8" }));
  await t.throwsAsync(samplesOf(frugal.read(file)), { code: "limit", message: /jpeg-js/ });
});

test("keeps EXIF and a comment", async (t) => {
  const exif = encodeLatin1("MM\0*\0\0\0\x08\0\0");
  const metadata = { profiles: new Map([["exif", exif]]), attributes: new Map([["comment", "naïve ✓"]]) };
  const file = await write(picture("rgb8", metadata), PROVIDER);
  for (const settings of [{}, PROVIDER]) {
    t.like(await read(file, settings).info(), { profiles: { exif }, attributes: { comment: "naïve ✓" } });
  }
});

test("refuses CMYK in both directions", async (t) => {
  const refused = { code: "unsupported", message: /jpeg-js cannot .*CMYK/ };
  await t.throwsAsync(write(picture("cmyk8"), PROVIDER), refused);
  await t.throwsAsync(read(await write(picture("cmyk8")), PROVIDER).info(), refused);
});

test("warns of what it leaves out", async (t) => {
  const warnings = [];
  const log = provide(Log, () => ({ warn: (message) => warnings.push(message), debug() {} }));
  const library = createPixelwright([jpegJs], { services: [log] });
  const image = picture("rgb8", { profiles: new Map([["icc", new Uint8Array(200)]]) });
  await library.read([image]).toBuffer("jpeg", { interlace: "Line" });
  await library.read(await write(image)).info();
  t.regex(warnings[0], /ignores -interlace, the icc profile/);
  t.regex(warnings[1], /ignores the icc profile/);
});
