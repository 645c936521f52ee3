import { makeBox } from "@pixelwright/compress";
import { ByteWriter, createPixelwright, Log, provide } from "@pixelwright/core";
import { ffmpeg, framesOf, makePicture, samplesOf, testWith } from "@pixelwright/testkit";
import test from "ava";
import avif from "../dist/index.js";

const { read } = createPixelwright([avif]);
const withFfmpeg = testWith(test, "ffmpeg");

const SEEDS = [1, 2, 3, 4, 5, 6];
const samplesIn = (layout) =>
  Promise.all(SEEDS.map((seed) => samplesOf(makePicture({ width: 24, height: 16, layout, seed }))));
const LOSSLESS = "-c:v libaom-av1 -cpu-used 8 -aom-params lossless=1 -g 4 -f avif";

const animationOf = (frames, format, more) =>
  ffmpeg(Uint8Array.from(frames.flat()), `-f rawvideo -s 24x16 -r 8 -pix_fmt ${format}`, `${more} ${LOSSLESS}`);
const opaqueAnimation = async () => animationOf(await samplesIn("rgb8"), "rgb24", "-pix_fmt gbrp -colorspace rgb");

withFfmpeg("every frame is read, with its delay, though it depends on earlier ones", async (t) => {
  const [expected, file] = [await samplesIn("rgb8"), await opaqueAnimation()];
  const frames = await framesOf(read(file));
  t.notDeepEqual(expected[0], expected[1]);
  t.deepEqual(
    frames.map(({ samples }) => [...samples]),
    expected,
  );
  t.like(frames[1].metadata, { delay: 12.5, iterations: 0 });
  t.deepEqual(await samplesOf(read(file, { frames: [5] })), expected[5]);
  file.write("free", file.indexOf("meta"));
  t.deepEqual(await samplesOf(read(file, { frames: [3] })), expected[3], "a still picture is not needed");
});

withFfmpeg("alpha comes from a track of its own", async (t) => {
  const expected = await samplesIn("rgba8");
  const planes =
    "-filter_complex [0]split[a][b];[a]format=gbrp[color];[b]alphaextract[alpha] -map [color] -map [alpha]";
  const frames = await framesOf(read(animationOf(expected, "rgba", `${planes} -colorspace:v:0 rgb -color_range pc`)));
  t.deepEqual(
    frames.map(({ samples }) => [...samples]),
    expected,
  );
  t.is(frames[0].metadata.dispose, "Background");
});

withFfmpeg("a frame that is cut short or zeroed is an error, and not the frame before it", async (t) => {
  const file = await opaqueAnimation();
  await t.throwsAsync(framesOf(read(file.subarray(0, -5))), { code: "truncated" });
  const lastSize = file.readUInt32BE(file.indexOf("stsz") + 16 + 4 * (SEEDS.length - 1));
  await t.throwsAsync(framesOf(read(file.fill(0, file.length - lastSize))), { code: "corrupt" });
});

/** The tables of a track whose frames take a byte each, with no pictures behind them. */
function outlineOf({ frames, side = 16, duration = frames, edits = [] }) {
  const full = (...words) => words.reduce((body, word) => body.u32(word), new ByteWriter().u32(0));
  const entry = new ByteWriter().fill(24).u16(side).u16(side).fill(50);
  const table = [
    makeBox("stsd", full(1), makeBox("av01", entry, makeBox("av1C", Uint8Array.of(0x81, 0, 0, 0)))),
    makeBox("stts", full(1, frames, 1)),
    makeBox("stss", full(1, 1)),
    makeBox("stsc", full(1, 1, frames, 1)),
    makeBox("stsz", full(1, frames)),
    makeBox("stco", full(1, 0)),
  ];
  const media = makeBox("mdia", makeBox("mdhd", full(0, 0, 10)), makeBox("minf", makeBox("stbl", ...table)));
  const track = makeBox("trak", makeBox("tkhd", full(0, 0, 1, 0, duration)), ...edits, media);
  return Buffer.concat([makeBox("ftyp", Buffer.from("avis\0\0\0\0avis")), makeBox("moov", track)]);
}

test("the edit list says how often an animation plays", async (t) => {
  const iterationsOf = async (repeats, duration) => {
    const edits = [makeBox("edts", makeBox("elst", new ByteWriter().u32(repeats).u32(1).u32(5).u32(0).u32(0x10000)))];
    const { iterations } = await read(outlineOf({ frames: 5, duration, edits })).info();
    return iterations;
  };
  t.deepEqual([await iterationsOf(0, 5), await iterationsOf(1, 15), await iterationsOf(1, 2 ** 32 - 1)], [1, 3, 0]);
});

test("an animation that would take too long gives its first frame, and says so", async (t) => {
  const warnings = [];
  const log = provide(Log, () => ({ warn: (message) => warnings.push(message), debug() {} }));
  const logged = createPixelwright([avif], { services: [log] });
  t.like(await logged.read(outlineOf({ frames: 200, side: 300 })).info(), { frames: 200 });
  t.like(await logged.read(outlineOf({ frames: 200, side: 2000 })).info(), { frames: 1 });
  t.regex(warnings.join(), /^[^,]*only the first of 200 frames is read/);
});
