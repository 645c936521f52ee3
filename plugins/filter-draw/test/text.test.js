import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { createPixelwright, Escapes, FontFiles, Lists, provide } from "@pixelwright/core";
import { nodeHost } from "@pixelwright/node";
import { testCoder } from "@pixelwright/testkit";
import test from "ava";
import draw, { measureText } from "../dist/index.js";
import { inkOf, sheet } from "./ink.js";
import { ttf } from "./truetype-font.js";
import { pfa, pfb } from "./type1-font.js";

const dejaVu = (name) => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
const bare = createPixelwright([draw]);
const { read } = bare;
const written = (text, values, settings) => inkOf(read(sheet(200, 100), settings).annotate(text, values));
const squares = (text, values, settings) => written(text, { font: pfb, pointsize: 20, ...values }, settings);
const widthOf = async (text, options, library = bare) => (await measureText(library, text, options)).width;

const withFonts = (names, environment = {}) =>
  createPixelwright([draw, nodeHost(environment)], { services: [provide(FontFiles, () => names.map(dejaVu))] });

const DRAWINGS = [
  "stroke red circle 4,4 4,1 path 'M0,0 q4,9 8,0 A3,2 10 0 1 2,2 c1,1 2,3 4,4 z' color 0,0 floodfill",
  "stroke blue stroke-width 2 stroke-dasharray 2,1 stroke-dashoffset 1 stroke-linejoin round polyline 0,0 5,8 8,1",
  "translate 1,1 rotate 10 scale 1.5,1 skewX 5 ellipse 4,4 3,2 0,270 roundrectangle 1,1 7,7 2,2 bezier 0,0 4,9 8,0",
  "push gradient g radial 4,4 4,4 3 stop-color red 0 stop-color blue 1 pop gradient fill url(#g) arc 0,0 8,8 0,200",
  "push pattern p 0,0 2,2 point 0,0 pop pattern push clip-path c circle 4,4 4,1 pop clip-path clip-path c fill url(#p) rectangle 0,0 8,8",
  "push id a line 0,0 8,8 pop id affine 1,0,0,1,2,0 use a font-size 6 text 1,7 'Ab' matte 1,1 replace",
];

testCoder(test, draw, {
  noticesCuts: false,
  mutations: 42,
  formats: {
    CAPTION: { samples: ["AAA AAA"], settings: { size: "50x" }, mutations: 2 },
    LABEL: { samples: ["A word"], mutations: 2 },
    MVG: { samples: DRAWINGS.map((drawing) => `viewbox 0 0 9 9 ${drawing}`), mutations: 150 },
    TEXT: { samples: ["A\n\tA\fAA"], settings: { page: "90x60+5+15" }, mutations: 2 },
    TTF: { samples: [ttf] },
    PFA: { samples: [pfa] },
    PFB: { samples: [pfb] },
  },
});

test("the default face needs no files, and has DejaVu Sans's own measures", async (t) => {
  const metrics = { width: 2 * 1540, height: 2 * 2384, ascent: 1901, descent: 483, lineHeight: 2384, maxAdvance: 3838 };
  t.deepEqual(await measureText(bare, "HH\nH", { pointsize: 2048 }), metrics);
  t.deepEqual(await measureText(bare, "HH\nH", { pointsize: 1024, density: 144 }), metrics);
  t.is((await written("H", { x: 10, y: 80, pointsize: 100 })).box, "57x73+19+7");
});

test("pairs are kerned", async (t) => {
  t.is(await widthOf("AV", { pointsize: 2048 }), 2 * 1401 - 131);
});

test("a number in right-to-left text keeps its order, and lies to the left", async (t) => {
  const place = { y: 50, pointsize: 30 };
  const apart = read(sheet(200, 100))
    .annotate("12 ", place)
    .annotate("ב", { ...place, x: await widthOf("12 ", place) })
    .annotate("א", { ...place, x: (await widthOf("12 ", place)) + (await widthOf("ב", place)) });
  t.deepEqual((await written("אב 12", place)).samples, (await inkOf(apart)).samples);
});

test("a TrueType font needs no names, and one that is cut short is refused", async (t) => {
  t.like(await squares("AA", { font: ttf, y: 50 }), { area: 200, box: "24x10+2+40" });
  await t.throwsAsync(squares("A", { font: ttf.subarray(0, -2) }), { code: "truncated" });
});

test("Type 1 fonts are read in both forms, with their subroutines and accents", async (t) => {
  for (const font of [pfa, pfb]) {
    t.like(await squares("AA", { font, y: 50 }), { area: 200, box: "24x10+2+40" });
    t.like(await squares("Á", { font, y: 50 }), { area: 104, box: "10x14+2+36" });
  }
  t.is((await squares("A", { y: 50 }, { encoding: "AdobeCustom" })).area, 0);
  t.is((await squares("B", { y: 50 }, { encoding: "AdobeCustom" })).area, 100);
});

test("gravity measures from its side", async (t) => {
  const boxes = { NorthWest: "10x30+12+10", Center: "10x30+105+56", SouthEast: "10x30+178+50" };
  for (const [gravity, box] of Object.entries(boxes)) {
    t.is((await squares("A\nA", { x: 10, y: 20, gravity })).box, box, gravity);
  }
});

test("text turns about its point, and takes a box and a stroke", async (t) => {
  t.is((await squares("AA", { x: 50, y: 10, degrees: 90 })).box, "10x24+50+12");
  t.is((await squares("A", { x: 50, y: 50, undercolor: "black" })).box, "14x20+50+34");
  t.is((await squares("A", { y: 50, fill: "none", stroke: "black", strokeWidth: 2 })).area, 12 ** 2 - 8 ** 2);
});

test("annotate and the library's labels take their text as it is", async (t) => {
  const withEscapes = createPixelwright([draw], { services: [provide(Escapes, () => async () => "A")] });
  const text = String.raw`@x %w\n"' rectangle 0,0 9,9`;
  const plain = await written(text, { y: 50 });
  t.true(Math.abs(Number.parseInt(plain.box, 10) - (await widthOf(text))) <= 2);
  t.deepEqual((await inkOf(withEscapes.read(sheet(200, 100)).annotate(text, { y: 50 }))).samples, plain.samples);

  const labelWidth = async (library, given, settings) =>
    (await library.read(given, { format: "label", ...settings }).info()).width;
  t.is(await labelWidth(withEscapes, "%w"), await labelWidth(bare, "A"));
  t.is(await labelWidth(withEscapes, "%w", { "label:literal": true }), await labelWidth(bare, "%w"));
});

test("a label is as large as its text, or its text as large as the size", async (t) => {
  const label = (settings) => inkOf(read("AA", { format: "label", font: pfb, pointsize: 20, ...settings }));
  t.like(await label(), { width: 36, height: 20, box: "24x10+6+6" });
  t.like(await label({ size: "x40" }), { width: 72, height: 40, box: "48x20+12+12" });
});

test("a caption breaks at spaces, and within a word that is too long", async (t) => {
  const caption = (text, size) => read(text, { format: "caption", font: pfb, pointsize: 20, size });
  t.like(await inkOf(caption("A AA AAAA", "50x")), { width: 50, height: 80, area: 700 });
  await t.throwsAsync(caption("A").info(), { code: "usage", message: /-size/ });
});

test("plain text runs onto more pages, and may be in a legacy encoding", async (t) => {
  const pages = (bytes, settings) =>
    read(bytes, { format: "text", font: pfb, pointsize: 20, page: "100x80+10+20", ...settings });
  t.is((await pages(Buffer.from("A\nA\nA\nA\fA")).info()).frames, 3);
  t.is((await inkOf(pages(Buffer.of(0xe7), { encoding: "AppleRoman" }))).area, 104);
});

test("fonts are found by name, family and standard name", async (t) => {
  const library = withFonts(["DejaVuSans-Bold", "DejaVuSerif", "DejaVuSerif-Bold", "DejaVuSansMono"]);
  const width = (font) => widthOf("Hamburg", { font, pointsize: 200 }, library);
  const files = {
    "dejavu serif bold": "DejaVuSerif-Bold",
    "DejaVu-Serif": "DejaVuSerif",
    "Times-Bold": "DejaVuSerif-Bold",
    "ps:Times-Roman": "DejaVuSerif",
    Courier: "DejaVuSansMono",
    "Helvetica-Bold": "DejaVuSans-Bold",
  };
  for (const [name, file] of Object.entries(files)) t.is(await width(name), await width(dejaVu(file)), name);
  t.is(await width("Helvetica"), await width(undefined));
  t.is(await width("DejaVuSerrif"), await width(undefined));
  t.is(await widthOf("Hamburg", { font: "Helvetica" }), await widthOf("Hamburg"));
});

test("type.mgk names fonts, which -list type shows", async (t) => {
  const folder = mkdtempSync(path.join(tmpdir(), "draw-"));
  t.teardown(() => rmSync(folder, { recursive: true }));
  writeFileSync(path.join(folder, "squares.pfb"), pfb);
  writeFileSync(path.join(folder, "type.mgk"), '<typemap><type name="Blocks" glyphs="squares.pfb"/></typemap>');
  const library = withFonts(["DejaVuSerif-BoldItalic"], { MAGICK_CONFIGURE_PATH: folder });
  t.is(await widthOf("A", { font: "Blocks", pointsize: 20 }, library), 14);
  const list = await library.engine.job(async (context) => (await context.use(Lists, "type"))(context));
  t.regex(list, /^Blocks /m);
  t.regex(list, /^DejaVuSerif-BoldItalic +DejaVu Serif +italic +normal +700$/m);
});

test("a file that is no font is refused", async (t) => {
  await t.throwsAsync(widthOf("A", { font: Buffer.from("not a font") }), {
    code: "corrupt",
    message: /expected a TrueType/,
  });
});
