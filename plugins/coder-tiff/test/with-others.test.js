// What the TIFF coder asks other plugins to do.
import jpeg from "@pixelwright/coder-jpeg";
import webp from "@pixelwright/coder-webp";
import { createPixelwright } from "@pixelwright/core";
import resize from "@pixelwright/filter-resize";
import { framesOf, makePicture, psnr, samplesOf } from "@pixelwright/testkit";
import test from "ava";
import tiff from "../dist/index.js";
import { tiffOf } from "./files.js";

const { read } = createPixelwright([tiff, jpeg, resize, webp]);
const pictureOf = (layout) => makePicture({ width: 70, height: 50, layout, content: "smooth" });

const JPEG_CASES = {
  "strips of YCbCr": ["rgb8", { "tiff:rows-per-strip": 10 }],
  "grey tiles": ["gray8", { "tiff:tile-geometry": "32x32" }],
  "planes of ink": ["cmyk8", {}],
};

for (const [name, [layout, settings]] of Object.entries(JPEG_CASES)) {
  test(`JPEG in ${name}`, async (t) => {
    const file = await read([pictureOf(layout)]).toBuffer("tiff", { compress: "JPEG", quality: 95, ...settings });
    t.true(psnr(await samplesOf(read(file)), await samplesOf(pictureOf(layout))) > 32);
  });
}

/** A JPEG file, where its scan's data starts, and where each of its tables does, by kind. */
async function dissectedJpeg() {
  const bytes = Buffer.from(await read([pictureOf("rgb8")]).toBuffer("jpeg", { "sampling-factor": "2x2" }));
  const tables = { quantization: [], dc: [], ac: [] };
  let at = 2;
  for (let marker = 0; marker !== 0xda; ) {
    marker = bytes[at + 1];
    const end = at + 2 + bytes.readUInt16BE(at + 2);
    for (at += 4; marker === 0xdb && at < end; at += 65) tables.quantization.push(at + 1);
    for (; marker === 0xc4 && at < end; at += 17 + bytes.subarray(at + 1, at + 17).reduce((a, b) => a + b)) {
      tables[bytes[at] < 16 ? "dc" : "ac"].push(at + 1);
    }
    at = end;
  }
  return { bytes, scanAt: at, tables };
}

test("old-style JPEG gives the pixels of the JPEG file that it was cut from", async (t) => {
  const { bytes, scanAt, tables } = await dissectedJpeg();
  const page = { 256: 70, 257: 50, 258: [8, 8, 8], 259: 6, 262: 6, 277: 3 };
  const bareStrip = { 273: 8 + scanAt, 279: bytes.length - scanAt - 2 };
  const pointers = ([luma, chroma]) => ({ long: [8 + luma, 8 + chroma, 8 + chroma] });
  const inPieces = { 519: pointers(tables.quantization), 520: pointers(tables.dc), 521: pointers(tables.ac) };
  const expected = Buffer.from(await samplesOf(read(bytes)));
  for (const tags of [{}, { ...bareStrip, 513: { long: 8 } }, { ...bareStrip, ...inPieces }]) {
    t.true(expected.equals(Buffer.from(await samplesOf(read(tiffOf({ ...page, ...tags }, bytes))))));
  }
});

test("a pyramid halves the picture down to the least size", async (t) => {
  const levels = await framesOf(
    read(await read([pictureOf("rgb8")]).toBuffer("ptif", { "ptif:minimum-geometry": "10x10" })),
  );
  t.deepEqual(
    levels.map(({ width, height }) => `${width}x${height}`),
    ["70x50", "35x25", "17x12"],
  );
  t.deepEqual([...levels[0].samples], await samplesOf(pictureOf("rgb8")));
});

test("each WebP strip is a WebP file, and loses nothing when asked", async (t) => {
  const picture = pictureOf("rgb8");
  const file = Buffer.from(await read(picture).toBuffer("tiff", { compress: "WebP", "tiff:webp-lossless": true }));
  t.deepEqual(await samplesOf(read(file.subarray(file.indexOf("RIFF")))), await samplesOf(picture));
  t.deepEqual(await samplesOf(read(file)), await samplesOf(picture));
});

test("WebP keeps alpha, in tiles too, and is not inherited", async (t) => {
  const picture = pictureOf("rgba8");
  const file = await read(picture).toBuffer("tiff", { compress: "WebP", "tiff:tile-geometry": "32x32" });
  const [frame] = await framesOf(read(await read(file).toBuffer("tiff")));
  const alphas = (samples) => [...samples].filter((_, at) => at % 4 === 3);
  t.deepEqual(alphas(frame.samples), alphas(await samplesOf(picture)));
  t.is(frame.metadata.compression, "Zip");
});
