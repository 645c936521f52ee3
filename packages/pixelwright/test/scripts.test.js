// Command lines as scripts write them. The expected values are those of GraphicsMagick 1.3.40.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { runWith } from "@pixelwright/cli";
import { discoverPlugins } from "@pixelwright/node";
import test from "ava";
import { temporaryFolder } from "../../../test/support/folders.js";

const { plugins } = discoverPlugins(new URL("../dist/index.js", import.meta.url).href);
const folder = temporaryFolder();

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

test("-remap, of later releases, is -map", async (t) => {
  const mapped = await run`convert ${PHOTO} -remap ${PAIR} -depth 8 rgb:-`;
  t.deepEqual(new Set(mapped), new Set([10, 20, 30, 200, 210, 220]));
});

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

const levels = async (output) => [...(await output)];
const warnings = async (...words) => (await runWith(plugins, ["convert", ...words, "null:"])).stderr;

test("-lat's window of even size reaches further right and down", async (t) => {
  const spot = saved(
    "spot.pgm",
    `P2 4 4 255 ${Array.from({ length: 16 }, (_, at) => (at === 10 ? 250 : 9)).join(" ")}\n`,
  );
  const black = (await levels(run`convert ${spot} -lat 2x2-5 -depth 8 gray:-`)).flatMap((level, at) =>
    level ? [] : at,
  );
  t.deepEqual(black, [5, 6, 9]);
});

test("a file's own colours serve where no option gives one", async (t) => {
  const fields = "columns=1 rows=1 depth=8 background-color=red border-color=blue matte-color=lime";
  const own = saved("own.miff", `id=ImageMagick version=1.0 class=DirectClass ${fields}\n\f\n:\x1aabc`);
  const corner = (...words) => runWith(plugins, ["convert", own, ...words, "-crop", "1x1+0+0", "rgb:-"]);
  const cases = [
    [[255, 0, 0], "-extent", "3x3-1-1"],
    [[255, 0, 0], "-page", "+1+1", "-mosaic"],
    [[255, 0, 0], "-scale", "9x9", "-rotate", "45"],
    [[255, 255, 255], "-background", "white", "-extent", "3x3-1-1"],
    [[0, 0, 255], "-border", "1"],
    [[0, 0, 0], "-bordercolor", "black", "-border", "1"],
    [[0, 255, 0], "-frame", "2x2"],
  ];
  for (const [color, ...words] of cases) t.deepEqual([...(await corner(...words)).stdout], color, words.join(" "));
});

test("a PNG's background outlives a conversion, and a GIF's transparent one stays transparent", async (t) => {
  const first = saved("red.png", await run`convert xc:none -background red png32:-`);
  const second = saved("red-again.png", await run`convert ${first} -scale 2x2 png:-`);
  t.deepEqual(await levels(run`convert ${second} -crop 1x1+0+0 -flatten -depth 8 rgb:-`), [255, 0, 0]);
  const clear = saved("clear.gif", await run`convert xc:none gif:-`);
  t.is((await levels(run`convert ${clear} -extent 2x1 -depth 8 rgba:-`)).at(-1), 0);
});

test("-background may follow the option that joins images", async (t) => {
  t.deepEqual(await levels(run`convert xc:none -flatten -background red -depth 8 rgb:-`), [255, 0, 0]);
  t.deepEqual(await levels(run`convert xc:none -background blue -flatten -background red -depth 8 rgb:-`), [0, 0, 255]);
});

test("a region confines a table or a map, and warns of an operation on whole lists", async (t) => {
  const inverse = saved("inverse.miff", await run`convert identity:2 -negate miff:-`);
  const looked = run`convert ${PAIR} -region 1x1+0+0 -hald-clut ${inverse} rgb:-`;
  t.deepEqual(await levels(looked), [245, 235, 225, 200, 210, 220]);
  t.deepEqual(await levels(run`convert ${PAIR} -region 1x1+1+0 -map xc:red -depth 8 rgb:-`), [10, 20, 30, 255, 0, 0]);
  t.regex(await warnings(PAIR, PAIR, "-region", "1x1+0+0", "-append"), /-region does not confine -append/);
  t.regex(await warnings(PAIR, PAIR, "-mask", PAIR, "-average"), /-mask does not confine -average/);
  t.is(await warnings(PAIR, PAIR, "-region", "1x1+0+0", "-scene", "2", "+region", "-append"), "");
});

test("a plus form is the minus form, or else is said to do nothing", async (t) => {
  t.deepEqual(await run`convert ${PAIR} +flop +crop +geometry rgb:-`, await run`convert ${PAIR} -flop rgb:-`);
  t.regex(await warnings(PAIR, "+crop"), /warning: \+crop has no effect/);
  t.regex(await warnings(PAIR, "+blur"), /unknown option \+blur/);
  t.regex(
    await warnings(PAIR, "-define", "size=1", "-define", "dither-me"),
    /warning: -define dither-me has no effect/,
  );
  t.is(String(await run`convert ${PAIR} -scene 4 +scene -format %s info:-`).trim(), "0");
});

test("values that scripts borrow from elsewhere have their meaning", async (t) => {
  t.is(String(await run`convert ${PAIR} -delay 1x25 -format %T info:-`).trim(), "4");
  t.deepEqual(await run`convert ${PAIR} ${PAIR} -loop -1 gif:-`, await run`convert ${PAIR} ${PAIR} -loop 0 gif:-`);
  t.deepEqual(await levels(run`convert ${PAIR} -colors 0 rgb:-`), [10, 20, 30, 200, 210, 220]);
  t.deepEqual(await levels(run`convert ${PAIR} -threshold 1%,50%,90% rgb:-`), [255, 0, 0, 255, 255, 0]);
  t.deepEqual(
    await run`convert ${PAIR} -threshold 50%,50%,50% miff:-`,
    await run`convert ${PAIR} -threshold 50% miff:-`,
  );
  t.deepEqual(await levels(run`convert ${PAIR} -asc-cdl 1,0,1,0.5,0,1,0,0,1,1 rgb:-`), [10, 10, 0, 200, 105, 0]);
  t.deepEqual(await run`convert ${PAIR} -channel All pgm:-`, await run`convert ${PAIR} -channel Gray pgm:-`);
  t.deepEqual(await run`convert ${PHOTO} -noise 1.5 pgm:-`, await run`convert ${PHOTO} -noise 1 pgm:-`);
});

test("-compose knows SVG's names for its first operators", async (t) => {
  const over = await run`composite -compose Over ${VEILED} ${PAIR} ppm:-`;
  t.deepEqual(await run`composite -compose src-over ${VEILED} ${PAIR} ppm:-`, over);
});

test("patterns start where GraphicsMagick's do", async (t) => {
  const starts = { checkerboard: [153, 153, 153, 153], gray50: [0, 255, 0, 255], vertical: [255, 255, 255, 0] };
  for (const [name, start] of Object.entries(starts)) {
    t.deepEqual(await levels(run`convert -size 4x1 pattern:${name} -depth 8 gray:-`), start, name);
  }
});

test("identify -verbose gives a file's own border colour", async (t) => {
  const file = saved(
    "edged.miff",
    "id=ImageMagick version=1.0 columns=1 rows=1 depth=8 border-color=#123456\n\f\n:\x1aabc",
  );
  t.regex(String(await run`identify -verbose ${file}`), /Border Color: #123456\n {2}Matte Color: #BDBDBD/);
});

const TALL = saved("tall.pgm", `P2 6 12 255 ${"0 ".repeat(72)}\n`);
const sizeOf = async (...words) => {
  const { stdout, stderr } = await runWith(plugins, ["convert", ...words, "-format", "%wx%h", "info:-"]);
  return String(stdout).trim() || stderr;
};

test("a lone number is a square to fit, and with an x after it is a width", async (t) => {
  for (const option of ["-resize", "-geometry", "-thumbnail", "-scale", "-sample"]) {
    t.is(await sizeOf(TALL, option, "4"), "2x4", option);
    t.is(await sizeOf(TALL, option, "4x"), "4x8", option);
  }
  t.is(await sizeOf(TALL, "-resize", "8>"), "4x8");
  t.is(await sizeOf(PHOTO, "-resize", "4^"), "8x4");
  t.is(await sizeOf(TALL, "-resize", "18@"), "3x6");
  t.regex(await sizeOf(TALL, "-resize", "0x4!"), /above 0/);
});

test("an append before the files comes after the operations beside it", async (t) => {
  t.is(await sizeOf("+append", "-geometry", "x4", PHOTO, TALL), "10x4");
});

test("a colour before the files may follow the operation that uses it", async (t) => {
  for (const line of [
    "-extent 20x20 -background",
    "-rotate 30 -background",
    "-wave 3x4.4 -background",
    "-border 2 -bordercolor",
  ]) {
    const words = ["convert", ...line.split(" "), "red", PHOTO, "-depth", "8", "rgb:-"];
    t.deepEqual([...(await runWith(plugins, words)).stdout.subarray(-3)], [255, 0, 0], line);
  }
  const afterTheFile = await levels(run`convert ${PHOTO} -extent 20x20 -background red -depth 8 rgb:-`);
  t.deepEqual(afterTheFile.slice(-3), [255, 255, 255]);
});

test("-pointsize may follow the last drawing, but one between two is for the second", async (t) => {
  const [first, second] = ["text 2,30 'H'", "text 40,30 'H'"];
  const early = await run`convert -size 80x40 xc:white -pointsize 30 -draw ${first} gray:-`;
  t.deepEqual(await run`convert -size 80x40 xc:white -draw ${first} -pointsize 30 gray:-`, early);
  t.deepEqual(
    await run`convert -size 80x40 xc:white -draw ${first} -pointsize 30 -draw ${second} gray:-`,
    await run`convert -size 80x40 xc:white -pointsize 12 -draw ${first} -pointsize 30 -draw ${second} gray:-`,
  );
});

test("two colours in a grey colour space are black and white", async (t) => {
  t.deepEqual(await levels(run`convert ${PAIR} -colorspace Gray -colors 2 -depth 8 gray:-`), [0, 255]);
  t.deepEqual(await levels(run`convert ${PAIR} -colors 2 -depth 8 rgb:-`), [10, 20, 30, 200, 210, 220]);
});

test("a crop at an offset of a half starts at the pixel before", async (t) => {
  t.deepEqual(await levels(run`convert ${PHOTO} -crop 1x1+1.5+0 -depth 8 gray:-`), [37]);
});

test("an ordered dither's tiles line up with the right edge", async (t) => {
  const row = (size) => levels(run`convert -size ${size} xc:#303030 -ordered-dither All 3x3 -depth 8 gray:-`);
  t.deepEqual(await row("3x1"), [255, 0, 0]);
  t.deepEqual(await row("4x1"), [0, 255, 0, 0]);
});

test("-wave fills its margins from tiled or mirrored virtual pixels", async (t) => {
  const column = saved("column.pgm", "P2 1 3 255 10 20 30\n");
  const waved = (method) => levels(run`convert ${column} -virtual-pixel ${method} -wave 1x50 -depth 8 gray:-`);
  t.deepEqual(await waved("Tile"), [30, 10, 20, 30, 10]);
  t.deepEqual(await waved("Mirror"), [10, 10, 20, 30, 30]);
});

test("tone curves keep a palette, and give the pixels that they give without one", async (t) => {
  const indexed = saved("indexed.gif", await run`convert ${PAIR} gif:-`);
  for (const curve of [["-negate"], ["-gamma", "2,1,3"], ["-level", "10%"], ["-normalize"], ["-equalize"]]) {
    const output = async (...words) => (await runWith(plugins, ["convert", ...curve, ...words])).stdout;
    t.deepEqual(await output(indexed, "ppm:-"), await output(PAIR, "ppm:-"), curve[0]);
    t.regex(String(await output(indexed, "info:-")), /PseudoClass/, curve[0]);
  }
});

test("-list takes plurals, and compare a last null:", async (t) => {
  t.deepEqual(await run`convert -list Formats`, await run`convert -list format`);
  t.deepEqual(await run`convert -list fonts`, await run`convert -list type`);
  t.regex(String(await run`compare -metric MAE ${PAIR} ${PAIR} null:`), /Total: 0\.0+ /);
});

test("a font that is not installed gives a warning and the built-in one, but a missing file is an error", async (t) => {
  const label = (...font) => runWith(plugins, ["convert", ...font, "label:Hi", "pgm:-"]);
  const { stdout, stderr } = await label("-font", "Qwxz-Grotesk");
  t.deepEqual(stdout, (await label()).stdout);
  t.regex(stderr, /warning: no installed font is called "Qwxz-Grotesk", so the text is in DejaVu Sans/);
  t.is((await label("-font", "qwxz.ttf")).status, 1);
});

test("a negated scan keeps its one bit, unless a curve makes greys of it", async (t) => {
  const scan = saved("scan.pbm", "P1 2 1 0 1\n");
  t.regex(String(await run`convert ${scan} -negate info:-`), / 1-bit /);
  t.deepEqual(await levels(run`convert ${scan} -negate -depth 8 gray:-`), [0, 255]);
  t.regex(String(await run`convert ${scan} -modulate 50 info:-`), / 8-bit /);
});

test("mogrify -format takes a suffix of several parts", async (t) => {
  await run`mogrify -format small.png -resize 50% ${PHOTO}`;
  t.is(String(await run`identify -format %m,%w ${path.join(folder, "photo.small.png")}`).trim(), "PNG,6");
});

test("composite marks every frame of an animation at the same place, though a frame be a patch", async (t) => {
  const patched = await run`convert -size 3x1 xc:white -size 1x1 -page 3x1+2+0 xc:black gif:-`;
  const mark = saved("mark.pgm", "P2 1 1 255 99\n");
  const marked = saved("marked.gif", await run`composite ${mark} ${saved("patched.gif", patched)} gif:-`);
  t.deepEqual(await levels(run`convert ${marked} -coalesce -depth 8 gray:-`), [99, 255, 255, 99, 255, 0]);
});
