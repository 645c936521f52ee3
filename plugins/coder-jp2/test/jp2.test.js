import { makeBox } from "@pixelwright/compress";
import { createPixelwright } from "@pixelwright/core";
import { ffmpeg, framesOf, makePicture, psnr, samplesOf, testCoder, testWith } from "@pixelwright/testkit";
import test from "ava";
import jp2 from "../dist/index.js";

const { read } = createPixelwright([jp2]);
const withFfmpeg = testWith(test, "ffmpeg");
const picture = (layout, options) => makePicture({ width: 48, height: 32, layout, ...options });
const bytesOf = async (image) => Buffer.from((await framesOf(read(image)))[0].samples.buffer);
const PIXEL_FORMATS = { gray8: "gray", graya8: "ya8", rgba8: "rgba", rgb16: "rgb48le", rgba16: "rgba64le" };

testCoder(test, jp2, {
  mutations: 12,
  formats: {
    JP2: { layouts: ["rgb8", "graya16", "cmyk8", "palettea8"], keeps: ["rgb8", "graya16"] },
    JPC: { layouts: ["gray8"], sizes: [[19, 11]] },
    PGX: { keeps: ["gray8", "gray16"], mutations: 50 },
  },
});

for (const [layout, pixelFormat] of Object.entries(PIXEL_FORMATS)) {
  withFfmpeg(`${layout} is exchanged with FFmpeg exactly`, async (t) => {
    const raw = await bytesOf(picture(layout));
    t.deepEqual(ffmpeg(await read(picture(layout)).toBuffer("jp2"), "", `-f rawvideo -pix_fmt ${pixelFormat}`), raw);
    const theirs = ffmpeg(
      raw,
      `-f rawvideo -s 48x32 -pix_fmt ${pixelFormat}`,
      "-c:v libopenjpeg -numresolution 3 -f image2",
    );
    t.deepEqual(await bytesOf(theirs), raw);
  });
}

withFfmpeg("subsampled chroma becomes RGB", async (t) => {
  const raw = await bytesOf(picture("rgb8"));
  for (const pixelFormat of ["yuv420p", "yuv422p", "yuv444p"]) {
    const coding = `-vf scale=out_range=full -pix_fmt ${pixelFormat} -c:v libopenjpeg -numresolution 3 -f image2`;
    const file = ffmpeg(raw, "-f rawvideo -s 48x32 -pix_fmt rgb24", coding);
    const theirs = ffmpeg(file, "", "-vf scale=in_range=full:flags=neighbor -f rawvideo -pix_fmt rgb24");
    t.true(psnr(await samplesOf(read(file)), theirs) > 40, pixelFormat);
  }
});

test("a palette gives the colours", async (t) => {
  const indexes = picture("gray8", { width: 2, height: 1 }).derive({ bands: () => [Uint8Array.of(1, 0)] });
  const header = [
    makeBox("colr", Uint8Array.of(1, 0, 0, 0, 0, 0, 16)),
    makeBox("pclr", Uint8Array.of(0, 2, 3, 7, 7, 7, 1, 2, 3, 4, 5, 6)),
  ];
  const signature = makeBox("jP  ", Uint8Array.of(13, 10, 0x87, 10));
  const file = Buffer.concat([
    signature,
    makeBox("jp2h", ...header),
    makeBox("jp2c", await read(indexes).toBuffer("jpc")),
  ]);
  const [{ palette, samples }] = await framesOf(read(file));
  t.deepEqual([...palette, ...samples], [1, 2, 3, 255, 4, 5, 6, 255, 1, 0]);
});

test("jp2:rate and -quality set the size", async (t) => {
  const noise = read(picture("rgba8", { width: 128, height: 128, content: "noise" }));
  for (const [settings, bytes] of [
    [{ "jp2:rate": 0.25 }, 16_384],
    [{ quality: 75 }, 4896],
  ]) {
    const file = await noise.toBuffer("jp2", settings);
    t.true(Math.abs(file.length / bytes - 1) < 0.1, `${file.length} bytes`);
    t.is((await samplesOf(read(file))).length, 128 * 128 * 4);
  }
});

test("the resolution and XMP are kept", async (t) => {
  const metadata = { resolution: { x: 254, y: 127, unit: "inch" }, profiles: new Map([["xmp", Uint8Array.of(1, 2)]]) };
  const info = await read(await read(picture("gray8", { metadata })).toBuffer("jp2")).info();
  t.like(info, { resolution: { x: 100, y: 50, unit: "centimeter" }, profiles: { xmp: Uint8Array.of(1, 2) } });
});

test("PGX samples may be signed, narrow and little-endian", async (t) => {
  t.deepEqual(await samplesOf(read(Buffer.from("PG LM -12 2 1\n\x00\xf8\xff\x07", "latin1"))), [0, 65_535]);
});

test("a side that the library would cut to 16 bits is refused", async (t) => {
  const wide = read(picture("gray8", { width: 65_536, height: 1 }));
  await t.throwsAsync(wide.toBuffer("jp2"), { code: "unsupported", message: /at most 65535 pixels a side/ });
});
