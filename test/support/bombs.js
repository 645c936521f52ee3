// Small files whose structure asks for far more work than their length accounts for.
import { constants, crc32, deflateRawSync, deflateSync } from "node:zlib";
import { ByteWriter } from "@pixelwright/core";
import { hex } from "@pixelwright/testkit";

const MEBIBYTE = 2 ** 20;
const FRAMES = 9999;
const THREAD_ROWS = 10_000_000;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const joined = (...parts) => Buffer.concat(parts.flat(2).map((part) => Buffer.from(part, "latin1")));
const longs = (...values) => values.reduce((writer, value) => writer.u32(value), new ByteWriter()).toBytes();
const zeros = (length) => deflateSync(Buffer.alloc(length));

/** Raw deflate data for any number of mebibytes of zeros, made without compressing them all. */
function rawZeros(mebibytes) {
  const block = deflateRawSync(Buffer.alloc(MEBIBYTE), { finishFlush: constants.Z_FULL_FLUSH });
  return joined(
    times(mebibytes, () => block),
    hex("0300"),
  );
}

export function chunk(type, ...data) {
  const body = joined(type, data);
  return joined(longs(body.length - 4), body, longs(crc32(body)));
}

const pngChunks = (side, ...chunks) => [chunk("IHDR", longs(side, side), hex("0800000000")), ...chunks, chunk("IEND")];
export const png = (side, ...chunks) => joined("\x89PNG\r\n\x1a\n", pngChunks(side, ...chunks));
const DOT = chunk("IDAT", zeros(2));
const textBomb = () => chunk("zTXt", "a\0\0", hex("789c"), rawZeros(16), longs(0));

function pngOfTextBombs() {
  const bomb = textBomb();
  return png(1, ...times(700, () => bomb), DOT);
}

function pngOfThread() {
  const header = chunk("IHDR", longs(1, THREAD_ROWS), hex("0800000000"));
  return joined("\x89PNG\r\n\x1a\n", header, chunk("IDAT", zeros(2 * THREAD_ROWS)), chunk("IEND"));
}

function bmpOfThread() {
  const start = hex("424d 00000000 00000000 3e000000 28000000");
  const size = new ByteWriter("little").u32(1).u32(THREAD_ROWS).toBytes();
  return joined(start, size, hex("0100 0800 01000000"), Buffer.alloc(28), hex("0001"));
}

function apngOfDots() {
  const control = (number, side) => chunk("fcTL", longs(number, side, side, 0, 0), hex("0001 0001 0000"));
  const dots = times(2000, (n) => [control(2 * n + 1, 1), chunk("fdAT", longs(2 * n + 2), zeros(2))]);
  return png(4000, chunk("acTL", longs(2001, 0)), control(0, 4000), chunk("IDAT", zeros(4000 * 4001)), ...dots.flat());
}

const mng = (side, ...chunks) =>
  joined("\x8aMNG\r\n\x1a\n", chunk("MHDR", longs(side, side, 1, 0, 0, 0, 0)), chunks, chunk("MEND"));
const loop = (count, ...body) => joined(chunk("LOOP", "\0", longs(count)), body, chunk("ENDL", "\0"));
const repeated = (count, part) => Buffer.alloc(count * part.length, part);
const MNG_DOT = joined(pngChunks(1, DOT));

/** A big-endian TIFF of `shared` bytes at offset 8, and then pages that all have these fields: `[type, count, value]`. */
function tiff(pages, fields, shared, { isCycle = false } = {}) {
  const entries = Object.entries(fields).map(([tag, field]) => {
    const [type, count, value] = Array.isArray(field) ? field : [4, 1, field];
    return new ByteWriter().u16(Number(tag)).u16(type).u32(count).u32(value).toBytes();
  });
  const table = joined(new ByteWriter().u16(entries.length).toBytes(), entries);
  const offsetOf = (page) => 8 + shared.length + page * (table.length + 4);
  const last = isCycle ? offsetOf(0) : 0;
  const directories = times(pages, (page) => [table, longs(page + 1 < pages ? offsetOf(page + 1) : last)]);
  return joined("MM\0*", longs(offsetOf(0)), shared, directories);
}

const grayPage = (side, more) => ({ 256: side, 257: side, 258: 8, 262: 1, 273: 8, ...more });

function tiffOfSharedTiles() {
  const [tile, count] = [zeros(MEBIBYTE), 225];
  const lists = [times(count, () => longs(8)), times(count, () => longs(tile.length))];
  const tiles = {
    322: 1024,
    323: 1024,
    324: [4, count, 8 + tile.length],
    325: [4, count, 8 + tile.length + 4 * count],
  };
  return tiff(1, grayPage(15_000, { 259: 8, ...tiles }), joined(tile, lists));
}

function ico(count, frame) {
  const entry = new ByteWriter("little")
    .fill(8)
    .u32(frame.length)
    .u32(6 + 16 * count);
  return joined(new ByteWriter("little").u16(0).u16(1).u16(count).toBytes(), repeated(count, entry.toBytes()), frame);
}

/** `count` pointers to `distinct` layers, which all have the same pixels: none. */
function xcf(side, count, { distinct = count, name = "" } = {}) {
  const start = 42 + 4 * count;
  const layerBytes = 32 + name.length;
  const hierarchy = start + distinct * layerBytes;
  const pointers = times(count, (index) => longs(start + (index % distinct) * layerBytes));
  const layer = joined(longs(side, side, 1, name.length), name, longs(0, 0, hierarchy, 0));
  const pixels = longs(side, side, 4, hierarchy + 20, 0, side, side, 0);
  return joined(
    "gimp xcf file\0",
    longs(side, side, 0, 0, 0),
    pointers,
    longs(0, 0),
    repeated(distinct, layer),
    pixels,
  );
}

function jpeg(marker, side, scans) {
  const frame = new ByteWriter().u16(marker).u16(11).u8(8).u16(side).u16(side).bytes(hex("01 011100"));
  return joined(hex("ffd8 ffdb 0043 00"), Buffer.alloc(64, 1), frame.toBytes(), scans, hex("ffd9"));
}

const scan = (band) => hex(`ffda 0008 01 0100 ${band} 0000`);

const dicomOfZeros = () =>
  joined(Buffer.alloc(128), "DICM\x02\0\x10\0UI\x16\x001.2.840.10008.1.2.1.99", rawZeros(1500));

function matOfZeros() {
  const data = joined(hex("789c"), rawZeros(1500));
  return joined("MATLAB 5.0 MAT-file".padEnd(124), "\x01\0MI", longs(15, data.length), data);
}

/** Each of `depth` definitions uses the one before it twice. */
function doubling(depth, first, define, use) {
  const levels = times(depth, (level) => define(`a${level + 1}`, `${use(`a${level}`)} ${use(`a${level}`)}`));
  return `viewbox 0 0 1000 1000 push defs ${define("a0", first)} ${levels.join(" ")} pop defs ${use(`a${depth}`)}`;
}

const FILL = "rectangle 0,0 999,999";
const block = (kind) => (name, body) => `push ${kind} ${name} ${body} pop ${kind}`;
const macros = (depth, first) => doubling(depth, first, block("id"), (name) => `use ${name}`);
const pattern = (side) => (name, body) => `push pattern ${name} 0,0 ${side},${side} ${body} pop pattern`;

/** By format and title: how to make the file, and what its refusal says. */
export const BOMBS = {
  "gif: 200,000 frames": [
    () =>
      joined(
        "GIF89a",
        hex("0100 0100 800000 000000ffffff"),
        repeated(200_000, hex("2c 00000000 01000100 00 02024401 00")),
      ),
    /Frames limit/,
  ],
  "png: millions of rows of one pixel": [pngOfThread, /too many pixels/],
  "bmp: millions of blank rows of one pixel": [bmpOfThread, /too many pixels/],
  "tiff: millions of blank rows of one pixel": [
    () => tiff(1, grayPage(1, { 257: THREAD_ROWS, 278: THREAD_ROWS, 273: 0, 279: 0 }), ""),
    /too many pixels/,
  ],
  "apng: thousands of dots on a large canvas": [apngOfDots, /too many pixels/],
  "mng: a large image in a long loop": [
    () => mng(4000, loop(FRAMES, pngChunks(4000, chunk("IDAT", zeros(4000 * 4001))))),
    /too many pixels/,
  ],
  "mng: loops within loops": [() => mng(1, loop(1e9, loop(1e9, loop(1e9, MNG_DOT)))), /Frames limit/],
  "mng: a long loop of control chunks": [
    () => mng(1, loop(FRAMES, loop(1, repeated(10_000, chunk("FRAM"))), MNG_DOT)),
    /chunks again/,
  ],
  "mng: loops 20,000 deep": [
    () => mng(1, repeated(20_000, chunk("LOOP", "\0", longs(2))), MNG_DOT, repeated(20_000, chunk("ENDL", "\0"))),
    /loops within/,
  ],
  "mng: a huge canvas that is cleared": [
    () => mng(16_000, MNG_DOT, chunk("DEFI", hex("0000 0000"), longs(5, 5)), MNG_DOT, chunk("FRAM", "\x03"), MNG_DOT),
    /too many pixels/,
  ],
  "mng: a large global chunk for every image": [
    () => mng(1, chunk("gAMA", Buffer.alloc(MEBIBYTE)), repeated(FRAMES, MNG_DOT)),
    /global chunks/,
  ],
  "tiff: pages that share a strip": [
    () => tiff(FRAMES, grayPage(4000, { 259: 8 }), zeros(4000 * 4000)),
    /too many pixels/,
  ],
  "tiff: tiles that share their data": [tiffOfSharedTiles, /too many pixels/],
  "tiff: a huge page with no data": [() => tiff(1, grayPage(16_000, { 273: 0, 279: 0 }), ""), /too many pixels/],
  "tiff: pages that share a long description": [
    () => tiff(FRAMES, grayPage(1, { 270: [2, MEBIBYTE, 8] }), Buffer.alloc(MEBIBYTE, "a")),
    /tags of its pages/,
  ],
  "ico: entries that share a large picture": [
    () => ico(FRAMES, png(4000, chunk("IDAT", zeros(4000 * 4001)))),
    /too many pixels/,
  ],
  "xcf: a huge empty canvas": [() => xcf(16_000, 0), /too many pixels/],
  "xcf: layers that share their pixels": [() => xcf(2000, FRAMES), /too many pixels/],
  "xcf: layers that share a long name": [
    () => xcf(1, FRAMES, { distinct: 1, name: "a".repeat(MEBIBYTE) }),
    /whole file/,
  ],
  "rle: a huge background": [() => hex("52cc 00000000 803e803e 02 01 08 00 00 00 0700"), /too many pixels/],
  "pict: a dot on a huge canvas": [
    () => hex("0000 00000000 3e803e80 1101 90 0002 00000000 00010001 00000000 00010001 00000000 00010001 0000 8000 ff"),
    /too many pixels/,
  ],
  "jbig: a huge stripe with no data": [
    () => hex("00000100 00003e80 00003e80 00003e80 00000000 ff02"),
    /too many pixels/,
  ],
  "jpeg: thousands of scans": [() => jpeg(0xffc2, 16_000, repeated(5000, scan("000001"))), /more than 100 scans/],
  "jpeg: arithmetic coding with no data": [() => jpeg(0xffc9, 16_000, scan("003f00")), /too many pixels/],
  "dcm: a deflated data set of zeros": [dicomOfZeros, /expands more than/],
  "mat: a compressed element of zeros": [matOfZeros, /expands more than/],
  "svg: a huge canvas": [() => '<svg width="2" height="16000000"/>', /too many pixels/],
  "pdf: a huge page": [
    () => `%PDF-1.4
      1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
      2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
      3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 14400 14400]>> endobj
      trailer <</Root 1 0 R>> %%EOF`,
    /too many pixels/,
  ],
  "mvg: a huge canvas": [() => "viewbox 0 0 16000 16000", /too many pixels/],
  "mvg: macros that double": [() => macros(40, FILL), /coats of paint/],
  "mvg: macros that double a few times": [() => macros(14, FILL), /coats of paint/],
  "mvg: macros that double nothing": [() => macros(40, ""), /points/],
  "mvg: a macro that uses itself": [() => "viewbox 0 0 9 9 push id a use a pop id", /nesting/],
  "mvg: clip paths that double": [
    () => doubling(40, FILL, block("clip-path"), (name) => `clip-path ${name} ${FILL}`),
    /coats of paint/,
  ],
  "mvg: a pattern that is filled with itself": [
    () => `viewbox 0 0 9 9 ${pattern(9)("a", `fill url(#a) ${FILL}`)} fill url(#a) ${FILL}`,
    /nesting/,
  ],
  "mvg: a huge pattern": [() => `viewbox 0 0 9 9 ${pattern(16_000)("a", FILL)} fill url(#a) ${FILL}`, /coats of paint/],
  "msl: entities that multiply": [
    () => '<!DOCTYPE a [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><image size="1x1"><comment>&b;</comment></image>',
    /entit|DOCTYPE/i,
  ],
};

/** Files whose bomb is in a part that the picture can do without: how to make each, and how many frames it gives. */
export const DUDS = {
  "png: 700 chunks of text that expand": [pngOfTextBombs, 1],
  "mng: text that expands in every image": [() => mng(1, repeated(200, joined(pngChunks(1, textBomb(), DOT)))), 200],
  "ico: entries that share text that expands": [() => ico(500, png(1, textBomb(), DOT)), 500],
  "jbig: a blank A4 page at 600 dpi": [() => hex("00000100 00001361 00001b68 00001b68 00000000 ff02"), 1],
  "tiff: pages in a ring": [() => tiff(3, grayPage(1), "\0\0", { isCycle: true }), 3],
  "tiff: an EXIF directory that is its own page": [() => tiff(1, grayPage(1, { 34665: 10, 40965: 10 }), "\0\0"), 1],
};
