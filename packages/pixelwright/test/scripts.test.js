// Command lines as scripts write them. The expected values are those of GraphicsMagick 1.3.40.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { runWith } from "@pixelwright/cli";
import { discoverPlugins } from "@pixelwright/node";
import test from "ava";

const { plugins } = discoverPlugins(new URL("../dist/index.js", import.meta.url).href);
const folder = mkdtempSync(path.join(tmpdir(), "pixelwright-scripts-"));
test.after.always(() => rmSync(folder, { recursive: true }));

function saved(name, content) {
  writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}

/** Runs a line, in which each interpolated value stays within its word, and gives standard output. */
async function run(parts, ...values) {
  const words = parts.join("\0").split(" ");
  const filled = words.map((word) => word.replaceAll("\0", () => values.shift()));
  const { status, stdout, stderr } = await runWith(plugins, filled);
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

const PHOTO = saved("photo.pgm", `P2 12 6 255 ${Array.from({ length: 72 }, (_, at) => (at * 37) % 256).join(" ")}\n`);
const PAIR = saved("pair.ppm", "P3 2 1 255 10 20 30 200 210 220\n");
const VEILED = saved(
  "veiled.pam",
  Buffer.from(
    "P7\nWIDTH 2\nHEIGHT 1\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n\0\0\0\xff\xf0\xf0\xf0\x40",
    "latin1",
  ),
);

test("options that take a radius also take the form of a blur", async (t) => {
  for (const flag of ["-edge", "-paint", "-median"]) {
    const expected = await run`convert ${PHOTO} ${flag} 1 pgm:-`;
    for (const word of ["1x3", "0x1"]) t.deepEqual(await run`convert ${PHOTO} ${flag} ${word} pgm:-`, expected, flag);
  }
  t.deepEqual(await run`convert ${PHOTO} -noise 0x1 pgm:-`, await run`convert ${PHOTO} -noise 0 pgm:-`);
});

test("a quality may have a percent sign, and a border's width two sides", async (t) => {
  t.deepEqual(await run`convert ${PHOTO} -quality 40% jpeg:-`, await run`convert ${PHOTO} -quality 40 jpeg:-`);
  t.deepEqual(await run`montage -borderwidth 2x2 ${PHOTO} ppm:-`, await run`montage -borderwidth 2 ${PHOTO} ppm:-`);
  await t.throwsAsync(run`montage -borderwidth 2x3 ${PHOTO} ppm:-`, { message: /-borderwidth: expected/ });
});

test("a list of numbers may be kept in a file", async (t) => {
  const matrix = saved("matrix.txt", Buffer.from("\ufeff0 0 1,\r\n0 1 0,\r\n1 0 0 \r\n\r\n", "utf16le"));
  t.deepEqual([...(await run`convert ${PAIR} -recolor @${matrix} -depth 8 rgb:-`)], [30, 20, 10, 220, 210, 200]);
});

test("a mask that comes before the file holds for the operations after it", async (t) => {
  const mask = saved("mask.pgm", "P2 2 1 255 255 0\n");
  t.deepEqual([...(await run`convert -mask ${mask} ${PAIR} -negate -depth 8 rgb:-`)], [10, 20, 30, 55, 45, 35]);
  t.deepEqual(
    [...(await run`convert -mask ${mask} ${PAIR} +mask -negate -depth 8 rgb:-`)],
    [245, 235, 225, 55, 45, 35],
  );
});

test("a width followed by an x is no square", async (t) => {
  const cases = [
    ["-extent", "4", "4x4"],
    ["-extent", "4x", "4x2"],
    ["-extent", "4x+0+0", "4x6"],
    ["-chop", "4x+0+0", "8x6"],
    ["-border", "4x", "20x10"],
    ["-shave", "2x+0+0", "8x6"],
  ];
  for (const [flag, geometry, size] of cases) {
    t.is(String(await run`convert ${PHOTO} ${flag} ${geometry} -format %wx%h info:-`).trim(), size);
  }
});

test("transparency survives -type and -map", async (t) => {
  for (const type of ["TrueColor", "Grayscale", "Palette"]) {
    const samples = await run`convert ${VEILED} -type ${type} -depth 8 rgba:-`;
    t.deepEqual([...samples], [0, 0, 0, 255, 240, 240, 240, 64], type);
  }
  t.deepEqual([...(await run`convert ${VEILED} -map ${PAIR} -depth 8 rgba:-`)], [10, 20, 30, 255, 200, 210, 220, 64]);
});

test("+gamma records a gamma and changes no sample", async (t) => {
  t.regex(String(await run`convert ${PAIR} +gamma 2.2 miff:-`), /gamma=2\.2\b/);
  t.deepEqual([...(await run`convert ${PAIR} +gamma 2.2 -depth 8 rgb:-`)], [10, 20, 30, 200, 210, 220]);
});

test("-list modulemap names the plugin of each format", async (t) => {
  t.regex(String(await run`convert -list modulemap`), /<module magick="MIFF" name="miff" \/>/);
});

test("each layer is combined by the -compose that comes before it", async (t) => {
  const [base, half, dim] = [200, 128, 30].map((level) => saved(`${level}.pgm`, `P2 1 1 255 ${level}\n`));
  for (const flag of ["-flatten", "-mosaic"]) {
    const layered =
      await run`convert ${base} -compose Multiply ${half} -compose Difference ${dim} ${flag} -depth 8 gray:-`;
    t.deepEqual([...layered], [70], flag);
  }
  t.deepEqual([...(await run`convert ${base} ${dim} -compose Difference -flatten -depth 8 gray:-`)], [170]);
});

test("a canvas of no named colour is white", async (t) => {
  t.deepEqual([...(await run`convert -size 1x1 xc: -depth 8 rgb:-`)], [255, 255, 255]);
});

test("%q gives the depth of a 10-bit file", async (t) => {
  t.is(String(await run`identify -format %q ${saved("ten.pgm", "P2 2 1 1023 189 700\n")}`).trim(), "10");
});

test("a name may have the prefix tmp:", async (t) => {
  t.deepEqual(await run`convert tmp:${PAIR} ppm:-`, await run`convert ${PAIR} ppm:-`);
});

test("an identity table changes nothing, even where its levels fall between two samples", async (t) => {
  const looked = await run`convert identity:7 -crop 49x1+0+0 -hald-clut identity:7 ppm:-`;
  t.deepEqual(looked, await run`convert identity:7 -crop 49x1+0+0 ppm:-`);
});
