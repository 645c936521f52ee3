import { execFileSync } from "node:child_process";
import { readAll } from "@pixelwright/pixels";
import { framesOf, largestDifference, psnr, samplesOf, seededRandom, testWith } from "@pixelwright/testkit";
import test from "ava";
import {
  bytes,
  find,
  hashOf,
  LIBJPEG,
  losslessFile,
  patched,
  picture,
  read,
  readPlain,
  replaced,
  segment,
  u16,
  warningsOf,
  write,
} from "./helpers.js";

const [FRAME, HUFFMAN, SCAN, QUANTIZATION, JFIF, ADOBE] = [0xc0, 0xc4, 0xda, 0xdb, 0xe0, 0xee];
const { baseline, progressive } = LIBJPEG;
const adobe = (transform) => segment(ADOBE, "Adobe", [0, 100, 0, 0, 0, 0, transform]);

for (const [name, { file, sha256 }] of Object.entries(LIBJPEG)) {
  test(`reads the same samples as libjpeg: ${name}`, async (t) => {
    t.is(await hashOf(read(file)), sha256);
    t.is(await hashOf(readPlain(file)), sha256);
  });
}

const TOLERATED = {
  "stray bytes between segments": (file) => replaced(file, JFIF, (data) => bytes(segment(JFIF, data), [1, 0xff, 0, 2])),
  "fill before a marker": (file) => bytes(file.subarray(0, -2), [0xff, 0xff, 0xff, 0xd9]),
  "a wrong spectral range": (file) => patched(file, SCAN, 7, [0, 0, 0x11]),
  "a missing end marker": (file) => file.subarray(0, -2),
  "bytes after the end": (file) => bytes(file, file),
  "an empty JFIF segment": (file) => replaced(file, JFIF, () => segment(JFIF)),
  "components that share an id": (file) => patched(patched(file, FRAME, 9, [1]), SCAN, 3, [1]),
  "a height that follows the scan": (file) =>
    bytes(patched(file, FRAME, 1, [0, 0]).subarray(0, -2), segment(0xdc, u16(18))),
};
for (const [name, change] of Object.entries(TOLERATED)) {
  test(`tolerates ${name}`, async (t) => t.is(await hashOf(read(change(baseline.file))), baseline.sha256));
}

test("assumes the typical Huffman tables, as Motion JPEG needs", async (t) => {
  const file = await write(picture(), { "jpeg:optimize-coding": false });
  const bare = [1, 2, 3, 4].reduce((rest) => replaced(rest, HUFFMAN), file);
  t.is(await hashOf(read(bare)), await hashOf(read(file)));
});

test("takes the colour transform from JFIF, then Adobe, then the components' ids", async (t) => {
  const { file, sha256 } = LIBJPEG.RGB;
  t.is(await hashOf(read(replaced(file, ADOBE))), sha256);
  t.not(await hashOf(read(replaced(file, ADOBE, () => adobe(1)))), sha256);
  t.is(await hashOf(read(replaced(baseline.file, JFIF))), baseline.sha256);
  t.not(await hashOf(read(replaced(baseline.file, JFIF, () => adobe(0)))), baseline.sha256);
  const both = replaced(baseline.file, JFIF, (data) => bytes(segment(JFIF, data), adobe(0)));
  t.is(await hashOf(read(both)), baseline.sha256);
});

test("reads CMYK with or without an Adobe segment, and YCCK", async (t) => {
  const flat = picture({ width: 1, height: 1, layout: "cmyk8" }).derive({
    bands: () => [Uint8Array.of(155, 127, 77, 30)],
  });
  const file = await write(flat, { quality: 100 });
  t.deepEqual(await samplesOf(read(replaced(file, ADOBE))), [155, 127, 77, 30]);
  // The stored 100, 128 and 178 are now Y, Cb and Cr.
  t.deepEqual(await samplesOf(read(replaced(file, ADOBE, () => adobe(2)))), [170, 64, 100, 30]);
});

test("refuses what is cut short, damaged or unsupported, and says which", async (t) => {
  const fails = (file, code, message, settings) => t.throwsAsync(samplesOf(read(file, settings)), { code, message });
  const withRestarts = Buffer.from(LIBJPEG["4:2:2 with restarts"].file);
  withRestarts[find(withRestarts, 0xd1) + 1] = 0xd5;
  await fails(withRestarts, "corrupt", /expected restart marker 1/);
  await fails(baseline.file.subarray(0, -30), "truncated", /middle of a scan/);
  await fails(progressive.file.subarray(0, progressive.file.length >> 1), "truncated", /cut short/);
  await fails(patched(baseline.file, FRAME, 1, [...u16(16_000), ...u16(16_000)]), "corrupt", /damaged/);
  await fails(replaced(baseline.file, QUANTIZATION), "corrupt", /quantisation table 0/);
  await fails(
    replaced(baseline.file, FRAME, (data) => segment(0xc5, data)),
    "unsupported",
    /hierarchical/,
  );
  await fails(
    replaced(baseline.file, FRAME, (data) => segment(0xf7, data)),
    "unsupported",
    /JPEG-LS/,
  );
  await fails(progressive.file, "limit", /jpeg:max-scan-number/, { "jpeg:max-scan-number": 3 });
});

test("warns when the last bits before the end marker are missing", async (t) => {
  const file = bytes(baseline.file.subarray(0, -5), [0xff, 0xd9]);
  t.regex(await warningsOf((open) => open(file).toBuffer("jpeg")), /ends early/);
});

test("reduces to the mean of each box of pixels, the same with and without SIMD", async (t) => {
  const reduced = (chain, factor) =>
    chain.withImages(async ([whole], context) => {
      const reduction = whole.reduce(factor);
      return { window: reduction.window, samples: [...(await readAll(reduction.image, context))] };
    });
  const ramp = (x, y) => [x * 1.5, y * 2.5, 255 - x - y];
  const ramps = Uint8Array.from({ length: 160 * 96 * 3 }, (_, at) => {
    const [x, y] = [Math.floor(at / 3) % 160, Math.floor(at / 3 / 160)];
    return ramp(x, y)[at % 3];
  });
  const image = picture().derive({ width: 160, height: 96, bands: () => [ramps] });
  for (const settings of [{}, { interlace: "Line", "sampling-factor": "1x1" }]) {
    const file = await write(image, { quality: 85, ...settings });
    const full = await samplesOf(read(file));
    for (const factor of [2, 4, 8]) {
      const { window, samples } = await reduced(read(file), factor * 1.25);
      const means = new Array(samples.length).fill(0);
      for (const [at, sample] of full.entries()) {
        const [x, y] = [Math.floor(((at / 3) % 160) / factor), Math.floor(at / 3 / 160 / factor)];
        means[(y * window.width + x) * 3 + (at % 3)] += sample / factor ** 2;
      }
      t.deepEqual(window, { x: 0, y: 0, width: 160 / factor, height: 96 / factor });
      t.true(psnr(samples, means) > 44, `${psnr(samples, means)} dB at 1/${factor}`);
      t.deepEqual((await reduced(readPlain(file), factor)).samples, samples);
    }
    const { window, samples } = await reduced(read(file), 3);
    const centres = samples.map((_, at) => {
      const [x, y] = [Math.floor(at / 3) % 60, Math.floor(at / 3 / 60)].map((place) => ((place + 0.5) * 8) / 3 - 0.5);
      return ramp(x, y)[at % 3];
    });
    t.deepEqual(window, { x: 0, y: 0, width: 60, height: 36 });
    t.true(psnr(samples, centres) > 42, `${psnr(samples, centres)} dB at 3/8`);
  }
});

test("decodes every sampling at every size to the same samples with and without SIMD", async (t) => {
  for (const sampling of ["1x1", "2x1", "1x2", "2x2", "4x1"]) {
    const file = await write(picture({ width: 101, height: 75 }), { quality: 95, "sampling-factor": sampling });
    for (const size of ["101x75", "50x37", "33x25", "25x18", "12x9"]) {
      t.deepEqual(
        await samplesOf(read(file, { size })),
        await samplesOf(readPlain(file, { size })),
        `${sampling} ${size}`,
      );
    }
  }
});

test("SIMD agrees with plain code on blocks that are full, that have long runs of zeros, and that have long codes", async (t) => {
  const noise = picture({ width: 96, height: 64, content: "noise" });
  for (const quality of [100, 90, 30, 5]) {
    for (const optimize of [true, false]) {
      const file = await write(noise, { quality, "jpeg:optimize-coding": optimize });
      for (const size of ["96x64", "48x32", "32x21", "24x16", "12x8"]) {
        const [simd, plain] = await Promise.all([read, readPlain].map((open) => samplesOf(open(file, { size }))));
        t.is(largestDifference(simd, plain), 0, `quality ${quality} at ${size}`);
      }
    }
  }
});

test("takes -size as leave to decode smaller, in eighths", async (t) => {
  const file = await write(picture({ width: 120, height: 90 }));
  const sizes = { "60x45": [60, 45], "40x30": [45, 34], "20x20": [30, 23], "5x5": [15, 12], "500x500": [120, 90] };
  for (const [size, [width, height]] of Object.entries(sizes)) {
    t.like((await framesOf(read(file, { size })))[0], { width, height });
  }
});

test("repeats colour samples when fancy upsampling is off", async (t) => {
  const samples = await samplesOf(read(baseline.file, { "jpeg:fancy-upsampling": false }));
  const redLessGreen = (x) => samples[(4 * 21 + x) * 3] - samples[(4 * 21 + x) * 3 + 1];
  t.is(redLessGreen(10), redLessGreen(11));
  t.not(redLessGreen(11), redLessGreen(12));
});

test("smooths the blocks of a progressive file that has only its first scan", async (t) => {
  const image = picture({ width: 128, height: 96, layout: "gray8" });
  const file = await write(image, { quality: 95, interlace: "Line" });
  const preview = bytes(file.subarray(0, file.indexOf(bytes([0xff, HUFFMAN]), find(file, SCAN))), [0xff, 0xd9]);
  const closeness = async (settings) => psnr(await samplesOf(read(preview, settings)), await samplesOf(image));
  t.true((await closeness()) > (await closeness({ "jpeg:block-smoothing": false })) + 3);
});

test("reads 12-bit samples", async (t) => {
  // The same coefficients with steps 16 times as large are the same picture in 12 bits.
  const widen = ([id, ...steps]) =>
    segment(
      QUANTIZATION,
      [0x10 + id],
      steps.flatMap((step) => u16(step * 16)),
    );
  const tables = [];
  const lift = (file) =>
    replaced(file, QUANTIZATION, (data) => {
      tables.push(widen(data));
      return [];
    });
  const file = replaced(lift(lift(baseline.file)), FRAME, (data) =>
    bytes(...tables, segment(0xc1, [12], data.subarray(1))),
  );
  const [{ depth, samples }] = await framesOf(read(file));
  t.is(depth, 12);
  t.true(
    largestDifference(
      Array.from(samples, (sample) => sample / 256),
      await samplesOf(read(baseline.file)),
    ) <= 3,
  );
});

const random = seededRandom(1);
const NOISE = [0, ...Array.from({ length: 34 }, () => Math.floor(random() * 2 ** 16))];
const lossless = (predictor, samples = NOISE) =>
  losslessFile({ width: 7, height: 5, precision: 16, predictor }, samples);

test("reads lossless files with each predictor, and stretches narrow samples", async (t) => {
  for (let predictor = 1; predictor <= 7; predictor++) t.deepEqual(await samplesOf(read(lossless(predictor))), NOISE);
  const narrow = losslessFile({ width: 3, height: 1, precision: 4, predictor: 1 }, [0, 1, 15]);
  t.deepEqual(await samplesOf(read(narrow)), [0, 17, 255]);
});

testWith(test, "ffmpeg")("FFmpeg reads the lossless test file alike", (t) => {
  const words = "-v error -f jpeg_pipe -i - -f rawvideo -pix_fmt gray16be -".split(" ");
  // FFmpeg misreads the difference of 32768 that a first sample of 0 has.
  const samples = NOISE.with(0, 1);
  t.deepEqual(execFileSync("ffmpeg", words, { input: lossless(6, samples) }), bytes(samples.flatMap(u16)));
});

test("warns of metadata after the first scan", async (t) => {
  for (const { file } of [baseline, progressive]) {
    const late = bytes(file.subarray(0, -2), segment(0xfe, "late"), file.subarray(-2));
    t.regex(await warningsOf((read) => samplesOf(read(late))), /after the first scan are left out/);
    t.is(await warningsOf((read) => samplesOf(read(bytes(file, late)))), "");
  }
});
