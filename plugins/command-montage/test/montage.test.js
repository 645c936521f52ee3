import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { runWith } from "@pixelwright/cli";
import jpeg from "@pixelwright/coder-jpeg";
import miff from "@pixelwright/coder-miff";
import png from "@pixelwright/coder-png";
import pnm from "@pixelwright/coder-pnm";
import { createPixelwright } from "@pixelwright/core";
import color from "@pixelwright/filter-color";
import composite from "@pixelwright/filter-composite";
import draw from "@pixelwright/filter-draw";
import effect from "@pixelwright/filter-effect";
import metadata from "@pixelwright/filter-metadata";
import quantize from "@pixelwright/filter-quantize";
import resize from "@pixelwright/filter-resize";
import transform from "@pixelwright/filter-transform";
import { framesOf, makePicture, testCoder, testOperations } from "@pixelwright/testkit";
import test from "ava";
import { temporaryFolder } from "../../../test/support/folders.js";
import plugin from "../dist/index.js";

const OTHERS = [jpeg, miff, png, pnm, color, composite, draw, effect, metadata, quantize, resize, transform];
const folder = temporaryFolder();

const SHADES = { 255: ".", 10: "a", 20: "b", 135: "s", 223: "o", 189: "m" };
const inFolder = (name) => path.join(folder, name);

function greyFile(name, width, height, shade) {
  writeFileSync(inFolder(name), `P2 ${width} ${height} 255 ${`${shade} `.repeat(width * height)}`);
  return inFolder(name);
}

const FILES = { A: greyFile("wide.pgm", 4, 2, 10), B: greyFile("tall.pgm", 2, 4, 20) };
const run = (line, ...more) =>
  runWith([plugin, ...OTHERS], [...line.split(" ").map((word) => FILES[word] ?? word), ...more]);
const { read } = createPixelwright([plugin, ...OTHERS]);

async function pagesOf(line) {
  const { stdout, stderr } = await run(line, "-");
  if (stderr) throw new Error(stderr);
  return framesOf(read(stdout));
}

/** A letter for each known shade, and # for any other. */
function rowsOf({ width, height, samples }) {
  const channels = samples.length / (width * height);
  const letters = Array.from({ length: width * height }, (_, at) => SHADES[samples[at * channels]] ?? "#");
  return letters.join("").match(new RegExp(`.{${width}}`, "g"));
}

testOperations(test, plugin, {
  with: OTHERS,
  cases: { montage: ["12x12+1+1", { geometry: "9x9", frame: "3", shadow: true, tile: "1x1" }] },
  operations: { preview: false },
});
testCoder(test, plugin, {
  with: OTHERS,
  layouts: ["rgb8", "graya16", "palette8"],
  sizes: [[19, 11]],
  formats: { PREVIEW: false, VID: false },
});

for (const [options, expected] of [
  ["-geometry 4x4+1+0 A B", "........bb.. .aaaa...bb.. .aaaa...bb.. ........bb.."],
  ["-geometry 4x4 -gravity SouthEast A null: B", "..........bb ..........bb aaaa......bb aaaa......bb"],
  ["-geometry 2x2! A B -tile 1x", "aa aa bb bb"],
  ["-geometry 50% A A", "aaaa"],
  ["-mode concatenate -tile 2x B A A", "bb.... bbaaaa bbaaaa bb.... aaaa.. aaaa.."],
  ["-geometry +0+0 -borderwidth 1 A", "oooooo oaaaao oaaaao oooooo"],
  ["-geometry 4x4 -frame 1x1+0+0 A", "mmmmmm moooom maaaam maaaam moooom mmmmmm"],
  ["-geometry 4x3 -texture B -gravity North A", "aaaa aaaa bbbb"],
  ["-geometry 4x2+4+0 -shadow A", "....aaaa.... ....aaaa.... ............ ............ ........ssss ........ssss"],
  ["-geometry +0+0 A B -flop", "bbaaaa bbaaaa bb.... bb...."],
  ["-mode frame +frame +shadow -geometry 4x2 A", "aaaa aaaa"],
]) {
  test(`montage ${options}`, async (t) => {
    t.deepEqual(rowsOf((await pagesOf(`montage ${options}`))[0]), expected.split(" "));
  });
}

// The sizes that GraphicsMagick gives, with the same font.
for (const [options, expected] of [
  ["A B A B A B A", "768x252"],
  ["-geometry 10x10 -tile 2 A B A B A", "20x20 10x10"],
  ["-mode frame A B", "316x160"],
  ["-geometry 20x16+2+1 -frame 4x3+1+1 A B", "64x26"],
  ["-geometry 20x16+2+1 -label x A B", "48x37"],
  ["-geometry 20x16+2+1 -pointsize 20 -label x -frame 3x3+1+1 -tile 1x2 A B", "30x104"],
  ["-geometry 20x16+2+1 -pointsize 20 -title x\\ny A B", "48x116"],
]) {
  test(`the pages of ${options}`, async (t) => {
    t.is((await pagesOf(`montage ${options}`)).map(({ width, height }) => `${width}x${height}`).join(" "), expected);
  });
}

test("a label is centred below its own tile", async (t) => {
  const rows = rowsOf((await pagesOf("montage -geometry 20x10+2+1 A -label H A"))[0]);
  const inked = rows.flatMap((row, y) => (y > 10 && /[^.]/.test(row) ? [y] : []));
  t.deepEqual([inked[0], inked.at(-1)], [17, 25]);
  t.regex(rows[18], /^\.{31,33}[^.].*[^.]\.{7,9}$/);
});

test("-texture also lies behind pages of text", async (t) => {
  const { stdout } = await run(`convert -texture B -page 200x100+60+40 text:${FILES.A} miff:-`);
  t.is(rowsOf((await framesOf(read(stdout)))[0])[0], "b".repeat(200));
});

test("-verbose describes the result of montage and of composite", async (t) => {
  t.regex((await run("montage -verbose A B null:")).stderr, /=>null: .*256x126/);
  t.regex((await run("composite -verbose A B null:")).stderr, /=>null: .*2x4/);
});

test("MIFF keeps the directory, unless the page was resized, and PNG never gets the paths", async (t) => {
  const [{ metadata }] = await pagesOf("montage -geometry 4x4+1+2 A null: B");
  t.is(metadata.attributes.get("montage"), "6x8+0+0");
  t.is(metadata.attributes.get("directory"), `${FILES.A}\n\n${FILES.B}\n`);
  t.false((await pagesOf("montage A B -resize 50%"))[0].metadata.attributes.has("montage"));
  const { stdout } = await run("montage A B png:-");
  t.true(stdout.includes("IEND") && !stdout.includes("directory"));
});

test("an image map has an area for each file", async (t) => {
  const corners = async (options) =>
    String((await run(`montage ${options} shtml:-`)).stdout).match(/(?<=coords=")[^"]+/g);
  t.deepEqual(await corners("-geometry 4x4+1+1 -tile 2x A null: B"), ["0,0,5,5", "0,6,5,11"]);
  t.deepEqual(await corners("-mode concatenate B A"), ["0,0,1,3", "2,0,5,3"]);
});

test("names and labels stay text in a page", async (t) => {
  const directory = 'javascript:alert(1)\n//host/"><b>&.png\n';
  const attributes = new Map(Object.entries({ montage: "2x2+0+0", directory, label: "</title><b>" }));
  const picture = makePicture({ width: 4, height: 2, layout: "rgb8", metadata: { attributes } });
  const page = new TextDecoder().decode(await read(picture).toBuffer("html"));
  t.deepEqual(page.match(/(?<=href=")[^"]+/g), ["javascript%3Aalert(1)", "/host/%22%3E%3Cb%3E%26.png"]);
  t.regex(page, /<title>&lt;\/title&gt;&lt;b&gt;<\/title>/);
  t.false(page.includes("<b>"));
  const [embedded] = await framesOf(read(Buffer.from(/base64,([^"]+)/.exec(page)[1], "base64")));
  t.deepEqual(embedded.samples, (await framesOf(read(picture)))[0].samples);
});

test("VID reads a pattern and writes a sheet, with three lines of label", async (t) => {
  for (const line of [`convert vid:${inFolder("*.pgm")} miff:-`, "convert B A vid:-"]) {
    const [{ width, height, metadata }] = await framesOf(read((await run(line)).stdout));
    t.deepEqual([width, height, metadata.attributes.get("directory")], [256, 183, `${FILES.B}\n${FILES.A}\n`]);
  }
  writeFileSync(inFolder("loop.txt"), `vid:@${inFolder("loop.txt")}\n`);
  t.is((await run(`convert vid:@${inFolder("loop.txt")} null:`)).status, 1);
});

test("a preview shows the original amid eight strengths, in the format of its suffix", async (t) => {
  await run("convert A -preview Threshold", `preview:${inFolder("sheet.png")}`);
  t.is(readFileSync(inFolder("sheet.png")).toString("latin1", 1, 4), "PNG");
  const [{ width, height, samples }] = await framesOf(read(readFileSync(inFolder("sheet.png"))));
  const channels = samples.length / (width * height);
  const middleOf = (tile) => {
    const [x, y] = [(tile % 3) * (width / 3) + 127, Math.floor(tile / 3) * (height / 3) + 127];
    return samples[(y * width + x) * channels];
  };
  t.deepEqual([0, 1, 2, 3, 4, 5, 6, 7, 8].map(middleOf), [0, 0, 0, 0, 10, 0, 0, 0, 0]);
});

test("every type of preview has an effect with valid arguments", async (t) => {
  const { choices } = plugin.settings[0].value.info;
  t.is(choices.length, 29);
  const picture = makePicture({ width: 204, height: 40, layout: "rgb8" });
  const { engine } = createPixelwright([plugin, ...OTHERS]);
  for (const type of choices) {
    const [sheet] = await engine.job((context) => context.operate("preview", picture, { type }));
    t.is(sheet.width, 762, type);
  }
});

for (const [line, message] of [
  ["montage -tile 0x0 A null:", /-tile: expected columns and rows/],
  ["montage -geometry 9x9-1-1 A null:", /no negative part/],
  ["montage -frame 4x4+3+3 A null:", /bevels that fit/],
  ["montage -geometry 900000x900000> A null:", /limit/],
  ["montage A", /needs an input/],
]) {
  test(`${line} is refused`, async (t) => {
    const { status, stderr } = await run(line);
    t.is(status, 1);
    t.regex(stderr, message);
  });
}
