import { psnr, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import jpegJs from "jpeg-js";
import jpeg from "../dist/index.js";
import {
  bytes,
  find,
  hashOf,
  LIBJPEG,
  losslessFile,
  pattern,
  picture,
  read,
  readPlain,
  segment,
  warningsOf,
  write,
} from "./helpers.js";

testCoder(test, jpeg, {
  lossy: 35,
  settings: { quality: 98 },
  variants: [{ interlace: "Line" }],
  samples: [
    LIBJPEG["4:2:2 with restarts"].file,
    LIBJPEG["progressive arithmetic"].file,
    losslessFile({ width: 3, height: 2, precision: 12, predictor: 4 }, [1, 4000, 3, 900, 0, 77]),
  ],
});

const AS_LIBJPEG = {
  baseline: {},
  progressive: { interlace: "Plane" },
  "4:2:2 with restarts": { "sampling-factor": "4:2:2", "jpeg:optimize-coding": false },
  "4:4:0": { "sampling-factor": "1x2" },
  "4:1:1": { "sampling-factor": "4x1,1x1,1x1" },
  grey: { type: "Grayscale" },
};
for (const [name, settings] of Object.entries(AS_LIBJPEG)) {
  test(`writes the same picture as libjpeg: ${name}`, async (t) => {
    t.is(await hashOf(read(await write(pattern(), { quality: 60, ...settings }))), LIBJPEG[name].sha256);
  });
}

test("writes the same bytes with and without SIMD, and jpeg-js reads them", async (t) => {
  const image = picture({ content: "noise" });
  for (const variant of [{}, { interlace: "Line" }, { "jpeg:optimize-coding": false }]) {
    const settings = { quality: 100, ...variant };
    const file = await write(image, settings);
    t.deepEqual(Buffer.from(await readPlain([image]).toBuffer("jpeg", settings)), file);
    t.true(psnr([...jpegJs.decode(file, { formatAsRGBA: false }).data], await samplesOf(image)) > 45);
  }
});

test("a picture too large to count all its symbols is still written whole", async (t) => {
  const noise = Uint8Array.from({ length: 2 ** 20 }, (_, at) => Math.imul(at * at + at, 0x9e3779b1) >>> 24);
  const flat = new Uint8Array(2 ** 20);
  const bands = [noise, noise, noise, noise, noise, flat];
  const image = picture({ layout: "gray8" }).derive({ width: 1024, height: 1024 * bands.length, bands: () => bands });
  const pixelsWith = async (settings) =>
    read(await write(image, { quality: 100, ...settings })).withImages(async ([decoded]) => {
      const found = [];
      for await (const band of decoded.bands()) found.push(Buffer.from(band).toString("latin1"));
      return found.join("");
    });
  t.true((await pixelsWith()) === (await pixelsWith({ "jpeg:optimize-coding": false })));
});

test("states and estimates the quality, and subsamples colour below 90", async (t) => {
  for (const [quality, factors] of [
    [1, "2x2"],
    [30, "2x2"],
    [89, "2x2"],
    [90, "1x1"],
    [100, "1x1"],
  ]) {
    const attributes = { "JPEG-Quality": `${quality}`, "JPEG-Sampling-factors": `${factors},1x1,1x1` };
    t.like(await read(await write(pattern(), { quality })).info(), { quality, attributes });
  }
});

test("preserves the quality and sampling of its source when asked", async (t) => {
  const file = await read(LIBJPEG["4:1:1"].file).toBuffer("jpeg", { "jpeg:preserve-settings": true });
  t.like(await read(file).info(), { quality: 60, attributes: { "JPEG-Sampling-factors": "4x1,1x1,1x1" } });
});

test("refuses sampling factors that JPEG cannot hold", async (t) => {
  for (const factors of ["4x4", "0x1", "5", "3x1,2x1", "wide"]) {
    await t.throwsAsync(write(pattern(), { "sampling-factor": factors }), { code: "usage" });
  }
});

test("finds the best quality that fits an extent", async (t) => {
  const image = picture({ content: "noise" });
  const file = await write(image, { "jpeg:extent": "2KB" });
  const { quality } = await read(file).info();
  t.true(file.length <= 2000);
  t.true((await write(image, { quality: quality + 1 })).length > 2000);
  await t.throwsAsync(write(image, { "jpeg:extent": 100 }), { code: "usage", message: /does not fit in 100 bytes/ });
});

test("keeps profiles, a comment and the resolution", async (t) => {
  const profiles = {
    icc: Uint8Array.from({ length: 140_000 }, (_, at) => at % 251),
    exif: new Uint8Array(bytes("MM\0*\0\0\0\x08\0\0")),
    xmp: new Uint8Array(bytes("<x:xmpmeta/>")),
    iptc: new Uint8Array(bytes("\x1c\x02\x78\0\x02hi")),
    "8bim": new Uint8Array(bytes("8BIM\x04\x0a\0\0\0\0\0\x02\0\x01")),
  };
  const comment = "é".repeat(40_000);
  const resolution = { x: 118, y: 59, unit: "centimeter" };
  const metadata = {
    profiles: new Map(Object.entries(profiles)),
    attributes: new Map([["comment", comment]]),
    resolution,
  };
  const file = await write(picture({ metadata }));
  t.like(await read(file).info(), { profiles, attributes: { comment }, resolution });
  t.is(find(file, 0xe0), 2);
  t.true(file.includes(bytes("ICC_PROFILE\0\x03\x03")));
  t.true(file.includes(bytes("Photoshop 3.0\x008BIM\x04\x04\0\0\0\0\0\x07", profiles.iptc, [0], profiles["8bim"])));
});

test("orders the parts of an ICC profile, and leaves out one that lacks a part", async (t) => {
  const part = (number, text) => segment(0xe2, "ICC_PROFILE\0", [number, 2], text);
  const withParts = (...parts) => bytes([0xff, 0xd8], ...parts, LIBJPEG.baseline.file.subarray(2));
  t.deepEqual([...(await read(withParts(part(2, [2]), part(1, [1]))).info()).profiles.icc], [1, 2]);
  t.regex(await warningsOf((open) => open(withParts(part(1, [1]))).info()), /expected 2 parts, found 1/);
});

test("warns of what it cannot honour", async (t) => {
  const image = picture({ metadata: { profiles: new Map([["xmp", new Uint8Array(70_000)]]) } });
  const warnings = await warningsOf((open) => open([image]).toBuffer("jpeg", { "jpeg:dct-method": "float" }));
  t.regex(warnings, /xmp profile is left out/);
  t.regex(warnings, /no float transform/);
});
