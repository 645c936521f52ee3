import tiff from "@pixelwright/coder-tiff";
import { createPixelwright, Log, provide } from "@pixelwright/core";
import { framesOf, hex, makePicture, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import { decode } from "tiff";
import provider from "../dist/index.js";

const { read } = createPixelwright([provider, tiff]);
const pictureOf = (layout) => makePicture({ width: 21, height: 13, layout, content: "noise" });
const fileOf = (layout, settings) => read([pictureOf(layout)]).toBuffer("tiff", settings);
const readByLibrary = (file) => read(file, { "tiff:provider": "tiff-js" });

testCoder(test, provider, {
  samples: async () => [await fileOf("rgb8"), await fileOf("gray16")],
  foreignErrors: true,
});

for (const [layout, compress] of [
  ["graya8", "None"],
  ["rgba8", "LZW"],
  ["rgb16", "Zip"],
  ["rgb32", "None"],
]) {
  test(`reads ${layout} written with ${compress}`, async (t) => {
    t.deepEqual(await samplesOf(readByLibrary(await fileOf(layout, { compress }))), await samplesOf(pictureOf(layout)));
  });
}

test("refuses tiles and planes, which the first provider reads", async (t) => {
  for (const [settings, message] of [
    [{ "tiff:tile": true }, /tiles/],
    [{ interlace: "Plane" }, /planes/],
  ]) {
    const file = await fileOf("rgb8", settings);
    await t.throwsAsync(readByLibrary(file).info(), { code: "unsupported", message });
    t.deepEqual(await samplesOf(read(file)), await samplesOf(pictureOf("rgb8")));
  }
});

test("reads a palette of 256 colours", async (t) => {
  const palette = Uint8Array.from({ length: 1024 }, (_, at) => (at % 4 === 3 ? 255 : at >> 2));
  const picture = pictureOf("palette8");
  const [frame] = await framesOf(
    readByLibrary(await read([picture.rearrange({ ...picture, palette })]).toBuffer("tiff")),
  );
  t.deepEqual([...frame.samples], await samplesOf(picture));
  t.deepEqual([...frame.palette.slice(8, 12)], [514, 514, 514, 65_535]);
});

test("damage in a Zip strip is an error, though the library ignores the checksum", async (t) => {
  const file = Buffer.from(await fileOf("rgb8", { compress: "Zip" }));
  const [{ stripOffsets, stripByteCounts }] = decode(file, { ignoreImageData: true });
  file[stripOffsets[0] + stripByteCounts[0] - 1] ^= 1;
  await t.throwsAsync(samplesOf(readByLibrary(file)), { code: "corrupt" });
});

for (const compress of ["LZW", "Zip"]) {
  test(`a strip of ${compress} that holds far more than the picture is refused`, async (t) => {
    const blank = makePicture({ width: 2000, height: 1000, layout: "gray8" });
    const settings = { compress, endian: "MSB", "tiff:rows-per-strip": 1000 };
    const file = Buffer.from(await read([blank]).toBuffer("tiff", settings));
    const width = file.lastIndexOf(hex("0100 0004 00000001 000007d0"));
    file.writeUInt32BE(2, width + 8);
    await t.throwsAsync(samplesOf(readByLibrary(file)), { code: "corrupt", message: /2000 bytes, found far more/ });
  });
}

test("refuses associated alpha that the library would scale by MaxSampleValue", async (t) => {
  const file = Buffer.from(await fileOf("rgba8", { "tiff:alpha": "associated", endian: "MSB" }));
  await t.notThrowsAsync(readByLibrary(file).info());
  const planarConfiguration = file.lastIndexOf(Buffer.from([1, 28, 0, 3, 0, 0, 0, 1]));
  file.writeUInt16BE(281, planarConfiguration);
  await t.throwsAsync(readByLibrary(file).info(), { code: "unsupported", message: /largest sample/ });
});

test("warns of the profiles that it leaves out", async (t) => {
  const warnings = [];
  const log = provide(Log, () => ({ warn: (message) => warnings.push(message), debug() {} }));
  const file = await read([
    pictureOf("rgb8").withMetadata({ profiles: new Map([["icc", new Uint8Array(200)]]) }),
  ]).toBuffer("tiff");
  await createPixelwright([provider], { services: [log] })
    .read(file)
    .info();
  t.regex(warnings.join(), /leaves out profiles \(icc\)/);
});

test("refuses the floating-point predictor, and does not call it damage", async (t) => {
  const file = await fileOf("rgb32", { compress: "Zip", "tiff:predictor": 3 });
  await t.throwsAsync(readByLibrary(file).info(), { code: "unsupported", message: /predictor/ });
});
