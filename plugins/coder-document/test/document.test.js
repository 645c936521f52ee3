import { execFileSync } from "node:child_process";
import jpeg from "@pixelwright/coder-jpeg";
import png from "@pixelwright/coder-png";
import tiff from "@pixelwright/coder-tiff";
import { PackBitsDecoder, transformBytes } from "@pixelwright/compress";
import { createPixelwright, Image } from "@pixelwright/core";
import quantize from "@pixelwright/filter-quantize";
import { convertLayout } from "@pixelwright/pixels";
import { makePicture, psnr, samplesOf, testCoder, testWith } from "@pixelwright/testkit";
import test from "ava";
import document from "../dist/index.js";

const companions = [jpeg, png, tiff, quantize];
const { read } = createPixelwright([document, ...companions]);
const SIZE = { width: 43, height: 18 };
const picture = (layout, options) => makePicture({ ...SIZE, layout, ...options });
const rgbOf = (image) => samplesOf(convertLayout(image, { model: "rgb", sample: "u8", alpha: false }));
const textOf = async (image, format, settings) =>
  Buffer.from(await read(image).toBuffer(format, settings)).toString("latin1");
const withText = (name, text) => picture("rgb8").withMetadata({ attributes: new Map([[name, text]]) });

/** The samples of every page, as Ghostscript paints them on paper of the pictures' size. */
function paint(file) {
  const words = ["-q", "-dSAFER", "-sDEVICE=ppmraw", `-g${SIZE.width}x${SIZE.height}`, "-r72", "-o", "-", "-"];
  const pages = execFileSync("gs", words, { input: file }).toString("latin1");
  return pages
    .split(/P6\n#.*\n\d+ \d+\n255\n/)
    .slice(1)
    .map((page) => [...Buffer.from(page, "latin1")]);
}

const sameAsAnother = Object.fromEntries(
  ["EPDF", "EPS", "EPSF", "EPS2", "EPS3", "EPI", "EPT2", "EPT3"].map((name) => [name, false]),
);
testCoder(test, document, { with: companions, formats: sameAsAnother });

const LOSSLESS = { ps: ["None", "RLE"], ps2: ["None", "RLE", "LZW"], ps3: ["Zip"], pdf: ["None", "RLE", "LZW", "Zip"] };
for (const [format, compressions] of Object.entries(LOSSLESS)) {
  for (const compress of compressions) {
    testWith(test, "gs")(`Ghostscript paints each page of ${format} with ${compress} exactly`, async (t) => {
      const bilevel = new Image({ ...picture("gray8", { content: "bilevel" }), depth: 1 });
      const pages = [picture("rgb8"), picture("gray8"), picture("palette8"), bilevel];
      t.deepEqual(paint(await read(pages).toBuffer(format, { compress })), await Promise.all(pages.map(rgbOf)));
    });
  }
}

for (const format of ["pdf", "ps2"]) {
  testWith(test, "gs")(`Ghostscript decodes Fax and JPEG in ${format}`, async (t) => {
    const [bilevel, photo] = [picture("gray8", { content: "bilevel" }), picture("rgb8")];
    t.deepEqual(paint(await read(bilevel).toBuffer(format, { compress: "Fax" })), [await rgbOf(bilevel)]);
    const [painted] = paint(await read(photo).toBuffer(format, { compress: "JPEG", quality: 95 }));
    t.true(psnr(painted, await rgbOf(photo)) > 30);
  });
}

testWith(test, "gs")("CMYK looks the same whether or not it is a JPEG", async (t) => {
  const pdf = (compress) => read(picture("cmyk8")).toBuffer("pdf", { compress, quality: 95 });
  t.true(psnr(paint(await pdf("JPEG"))[0], paint(await pdf("Zip"))[0]) > 30);
});

testWith(test, "gs")("the paper shows through a PDF's alpha", async (t) => {
  const flattened = await samplesOf(
    read(await read(picture("rgba8")).toBuffer("jpeg", { quality: 100, "sampling-factor": "1x1" })),
  );
  t.true(psnr(paint(await read(picture("rgba8")).toBuffer("pdf"))[0], flattened) > 40);
});

testWith(test, "gs")("ps:imagemask paints the black of a bilevel image", async (t) => {
  const bilevel = picture("gray8", { content: "bilevel" });
  const file = await read(bilevel).toBuffer("ps3", { type: "Bilevel", "ps:imagemask": true });
  t.regex(Buffer.from(file).toString("latin1"), / imagemask /);
  t.deepEqual(paint(file), [await rgbOf(bilevel)]);
});

testWith(test, "gs")("a label is shown and never run", async (t) => {
  const labelled = withText("label", ") show showpage (\\\n%%Page: 2 2 é");
  for (const format of ["ps", "pdf"]) {
    t.deepEqual(paint(await read(labelled).toBuffer(format)), [await rgbOf(labelled)]);
  }
  t.is((await textOf(labelled, "ps")).match(/%%Page:/g).length, 1);
});

test("-page, -density and -gravity place the picture", async (t) => {
  const placed = async (settings) => {
    const text = await textOf(makePicture({ width: 40, height: 30, layout: "rgb8" }), "pdf", settings);
    return [/MediaBox \[0 0 (.*)\]/.exec(text)[1], /q (.*) cm/.exec(text)[1]];
  };
  t.deepEqual(await placed({}), ["40 30", "40 0 0 30 0 0"]);
  t.deepEqual(await placed({ density: 144 }), ["20 15", "20 0 0 15 0 0"]);
  t.deepEqual(await placed({ page: "A4+10+20" }), ["595 842", "40 0 0 30 10 20"]);
  t.deepEqual(await placed({ page: "100x100" }), ["100 100", "100 0 0 75 0 0"]);
  t.deepEqual(await placed({ page: "letter", gravity: "NorthEast" }), ["612 792", "40 0 0 30 572 762"]);
});

test("a PDF's table finds every object", async (t) => {
  const text = await textOf([picture("rgba8"), picture("gray8")], "pdf");
  const table = text.slice(Number(/startxref\n(\d+)/.exec(text)[1]));
  const offsets = Array.from(table.matchAll(/(\d{10}) 00000 n /g), ([, offset]) => Number(offset));
  t.true(table.startsWith(`xref\n0 ${offsets.length + 1}\n`));
  for (const [index, offset] of offsets.entries()) t.true(text.startsWith(`${index + 1} 0 obj`, offset));
});

test("EPT holds a program and a TIFF where its header says, and EPSI a preview", async (t) => {
  const file = Buffer.from(await read(picture("rgb8")).toBuffer("ept2"));
  const section = (at) => file.subarray(file.readUInt32LE(at), file.readUInt32LE(at) + file.readUInt32LE(at + 4));
  t.regex(section(4).toString("latin1"), /^%!PS-Adobe-3.0 EPSF-3.0\n.*LanguageLevel: 2\n.*%%EOF\n$/s);
  t.like(await read(section(20)).info(), { format: "TIFF", ...SIZE });
  t.regex(await textOf(picture("rgb8"), "epsi"), /%%BeginPreview: 43 18 1 18\n(%[\da-f]{12}\n){18}%%EndPreview/);
});

/** Applies one row of PCL's method 3 to the row above. */
function applyDelta(row, delta) {
  for (let at = 0, x = 0; at < delta.length; ) {
    const count = (delta[at] >> 5) + 1;
    let more = (delta[at] & 31) === 31;
    for (x += delta[at++] & 31; more; at++) [x, more] = [x + delta[at], delta[at] === 255];
    for (let byte = 0; byte < count; byte++) row[x++] = delta[at++];
  }
  return row;
}

test("PCL's rows decode by the methods that they name", async (t) => {
  const first = Array.from({ length: 600 }, (_, x) => (x * 7) % 256);
  const rows = [first, first.with(31, 1).with(318, 2).with(599, 3), Array(600).fill(9)];
  const base = makePicture({ width: 200, height: 3, layout: "rgb8" });
  const text = await textOf(base.derive({ bands: () => [Uint8Array.from(rows.flat())] }), "pcl");
  const decoded = [];
  const methods = [];
  for (const { 0: command, 1: method, 2: length, index } of text.matchAll(/\*b(\d)m(\d+)W/g)) {
    const data = Buffer.from(text.substr(index + command.length, Number(length)), "latin1");
    const decoders = {
      0: () => data,
      2: () => transformBytes(new PackBitsDecoder(), data),
      3: () => applyDelta([...decoded.at(-1)], data),
    };
    decoded.push([...decoders[method]()]);
    methods.push(method);
  }
  t.deepEqual(methods, ["0", "3", "2"]);
  t.deepEqual(decoded, rows);
});

test("SVG embeds the pixels and escapes the text", async (t) => {
  const image = withText("comment", "</desc><script>&");
  const text = await textOf(image, "svg");
  t.true(text.includes("<desc>&#60;/desc&#62;&#60;script&#62;&#38;</desc>"));
  t.deepEqual(await samplesOf(read(Buffer.from(/base64,([^"]*)/.exec(text)[1], "base64"))), await rgbOf(image));
});

test("a compression that the format lacks is reported", async (t) => {
  const warnings = [];
  await read(picture("rgb8")).toBuffer("ps2", { compress: "Zip", onWarning: (message) => warnings.push(message) });
  t.deepEqual(warnings, ["PS2 has no Zip compression, so RLE is used"]);
});
