import { createPixelwright } from "@pixelwright/core";
import { readAll } from "@pixelwright/pixels";
import { testCoder } from "@pixelwright/testkit";
import test from "ava";
import pnm from "../dist/index.js";

const { read } = createPixelwright([pnm]);
const bytes = (text) => Buffer.from(text, "latin1");
const framesOf = (text) =>
  read(bytes(text)).withImages((images, context) =>
    Promise.all(images.map(async (image) => [...(await readAll(image, context))])),
  );
const convert = async (text, format, settings) =>
  Buffer.from(await read(bytes(text)).toBuffer(format, settings)).toString("latin1");
const pam = (depth, max, type) => `P7\nWIDTH 2\nHEIGHT 1\nDEPTH ${depth}\nMAXVAL ${max}\nTUPLTYPE ${type}\nENDHDR\n`;

testCoder(test, pnm, {
  formats: {
    PBM: { content: "bilevel", variants: [{ quality: 0 }] },
    PGM: { keeps: ["gray8", "gray16"], variants: [{ quality: 0 }], noticesCuts: false },
    PPM: { keeps: ["rgb8", "rgb16"] },
    PAM: { keeps: ["graya8", "rgba16", "cmyk8", "cmyka16"] },
    P7: { lossy: 20 },
  },
});

for (const [title, file, ...frames] of [
  ["a plain bitmap with no spaces", "P1 3 1 101", [0, 255, 0]],
  ["a packed bitmap", "P4 3 2\n\xa0\x40", [0, 255, 0, 255, 0, 255]],
  ["comments anywhere in plain text", "P2#a\r\n2 #b\r\n1 15\r\n5#c 9\r\n15", [85, 255]],
  ["a first sample that looks like white space", "P5 2 1 255\n\n ", [10, 32]],
  ["a maximum that is not a power of two", "P5 2 1 1000\n\x01\xf4\x03\xe8", [32768, 65535]],
  ["a header longer than one fetch", `P5\n#${"x".repeat(2000)}\n1 1 255\n\x07`, [7]],
  ["frames of different kinds", "P2 1 1 255 9\nP6 1 1 255\nabc\n", [9], [97, 98, 99]],
  ["black and white tuples", `${pam(1, 1, "BLACKANDWHITE")}\x00\x01`, [0, 255]],
  ["black and white tuples as GraphicsMagick packs them", `${pam(1, 1, "BLACKANDWHITE")}\x80`, [0, 255]],
]) {
  test(`reads ${title}`, async (t) => t.deepEqual(await framesOf(file), frames));
}

for (const [title, file, code] of [
  ["a sample over the maximum", "P2 1 1 15 16", "corrupt"],
  ["a maximum of zero", "P5 1 1 0\n\0", "corrupt"],
  ["missing samples", "P6 2 2 255\nabc", "truncated"],
  ["tuples that are not colours", `${pam(7, 255, "SPECTRUM")}${"x".repeat(14)}`, "unsupported"],
]) {
  test(`refuses ${title}`, (t) => t.throwsAsync(framesOf(file), { code }));
}

test("PNM is the smallest of the three that holds the image", async (t) => {
  t.is(await convert("P3 2 1 255 0 0 0 255 255 255", "pnm"), "P4\n2 1\n\x80");
  t.is(await convert("P3 1 1 255 7 7 7", "pnm"), "P5\n1 1\n255\n\x07");
  t.is(await convert("P2 1 1 255 7", "pnm", { type: "TrueColor" }), "P6\n1 1\n255\n\x07\x07\x07");
});

test("quality 0 writes text, and comments stay comments", async (t) => {
  t.is(
    await convert("P5\n#one\n#two\n1 1 65535\n\x01\x02", "pgm", { quality: 0 }),
    "P2\n#one\n#two\n1 1\n65535\n258\n",
  );
});

test("PAM keeps CMYK and alpha", async (t) => {
  const file = `${pam(5, 255, "CMYK_ALPHA")}0123456789`;
  t.is(await convert(file, "pam"), file);
});

test("a thumbnail has three bits of red, three of green and two of blue", async (t) => {
  const thumbnail = "P7 332\n#END_OF_COMMENTS\n2 1 255\n\xe0\x05";
  t.is(await convert("P3 2 1 255 255 0 0 0 36 85", "p7"), thumbnail);
  t.is(await convert(thumbnail, "ppm"), "P6\n2 1\n255\n\xff\0\0\0\x24\x55");
});
