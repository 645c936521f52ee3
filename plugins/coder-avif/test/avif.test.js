import { createPixelwright } from "@pixelwright/core";
import transform from "@pixelwright/filter-transform";
import { ffmpeg, findProgram, framesOf, makePicture, psnr, samplesOf, testCoder, testWith } from "@pixelwright/testkit";
import test from "ava";
import avif from "../dist/index.js";

const { read } = createPixelwright([avif, transform]);
const picture = (layout, metadata) => makePicture({ width: 24, height: 16, layout, metadata });
const LOSSLESS = { "avif:lossless": true, "avif:speed": 10 };

const ANIMATION = ["-f rawvideo -s 8x8 -pix_fmt gray", "-c:v libaom-av1 -cpu-used 8 -f avif"];

testCoder(test, avif, {
  samples: () =>
    findProgram("ffmpeg")
      ? [
          ffmpeg(
            Uint8Array.from({ length: 192 }, (_, at) => at),
            ...ANIMATION,
          ),
        ]
      : [],
  settings: LOSSLESS,
  layouts: ["rgba8", "gray16"],
  keeps: ["rgb8", "rgba8"],
  lossy: 60,
  mutations: 15,
});

testWith(test, "ffmpeg")("files are exchanged with FFmpeg", async (t) => {
  const samples = await samplesOf(picture("rgb8"));
  const ours = await read(picture("rgb8")).toBuffer("avif", { quality: 98, "sampling-factor": "1x1" });
  t.true(psnr(ffmpeg(ours, "", "-f rawvideo -pix_fmt rgb24"), samples) > 40);
  const coding = "-c:v libaom-av1 -cpu-used 8 -crf 0 -pix_fmt yuv444p10le -f avif";
  const [frame] = await framesOf(read(ffmpeg(Uint8Array.from(samples), "-f rawvideo -s 24x16 -pix_fmt rgb24", coding)));
  t.is(frame.depth, 10);
  t.true(
    psnr(
      Array.from(frame.samples, (sample) => sample / 257),
      samples,
    ) > 40,
  );
});

test("each orientation comes back upright", async (t) => {
  for (let orientation = 2; orientation <= 8; orientation++) {
    const stored = read(picture("rgb8", { orientation }));
    t.deepEqual(await samplesOf(read(await stored.toBuffer("avif", LOSSLESS))), await samplesOf(stored.autoOrient()));
  }
});

test("profiles are kept", async (t) => {
  const bytes = (text) => Uint8Array.from(Buffer.from(text, "latin1"));
  const profiles = {
    icc: bytes("RGB ".padStart(20).padEnd(128)),
    exif: bytes("MM\0*\0\0\0\x08\0\0\0\0\0\0"),
    xmp: bytes("<x/>"),
  };
  const file = await read(picture("rgba8", { profiles: new Map(Object.entries(profiles)) })).toBuffer("avif");
  t.deepEqual((await read(file).info()).profiles, profiles);
  t.is((await samplesOf(read(file))).length, 24 * 16 * 4);
});

test("a file without pixel information is read", async (t) => {
  const file = Buffer.from(await read(picture("rgb8")).toBuffer("avif", LOSSLESS));
  file.write("free", file.indexOf("pixi"));
  t.deepEqual(await samplesOf(read(file)), await samplesOf(picture("rgb8")));
});

test("libavif is held to the Memory limit, and the next job is unharmed", async (t) => {
  const large = makePicture({ width: 1200, height: 1000, layout: "rgb8" });
  const frugal = createPixelwright([avif], { limits: { memory: 5_000_000 } });
  await t.throwsAsync(frugal.read(large).toBuffer("avif"), { code: "limit", message: /Memory limit/ });
  t.like(await read(await read(picture("rgb8")).toBuffer("avif")).info(), { width: 24, alpha: false });
});

/** A file whose colour codes are replaced by these. */
async function withCodes(layout, primaries, transfer, matrix) {
  const file = Buffer.from(await read(picture(layout)).toBuffer("avif", LOSSLESS));
  file.set([0, primaries, 0, transfer, 0, matrix], file.indexOf("nclx") + 4);
  return file;
}

test("wide colours get a profile, and a matrix that libavif lacks is refused, not read as black", async (t) => {
  const p3 = read(await withCodes("rgb8", 12, 13, 0));
  t.true(Buffer.from((await p3.info()).profiles.icc).includes("acsp"));
  t.deepEqual(await samplesOf(p3), await samplesOf(picture("rgb8")));
  await t.throwsAsync(samplesOf(read(await withCodes("rgba8", 1, 13, 14))), { code: "unsupported", message: /ICtCp/ });
  await t.throwsAsync(samplesOf(read(await withCodes("rgb8", 1, 13, 99))), { code: "unsupported", message: /YUV/ });
});

test("a picture too wide for libavif to read is not written", async (t) => {
  const wide = read(makePicture({ width: 32_769, height: 1, layout: "gray8" }));
  await t.throwsAsync(wide.toBuffer("avif"), { code: "unsupported", message: /at most 32768/ });
});
