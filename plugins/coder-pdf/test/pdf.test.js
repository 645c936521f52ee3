import { execFileSync } from "node:child_process";
import path from "node:path";
import { deflateSync } from "node:zlib";
import pnm from "@pixelwright/coder-pnm";
import { createPixelwright, describePlugin, Log, provide } from "@pixelwright/core";
import { createNodeLibrary } from "@pixelwright/node";
import { framesOf, samplesOf, testCoder, testWith } from "@pixelwright/testkit";
import test from "ava";
import pdf from "../dist/index.js";

const { read } = createPixelwright([pdf]);

/** A document with a page for each pair of page entries and drawing. */
function documentOf(...pages) {
  const kids = pages.map((_, index) => `${3 + 2 * index} 0 R`);
  const objects = [
    "<</Type/Catalog/Pages 2 0 R>>",
    `<</Type/Pages/Count ${pages.length}/Kids[${kids.join(" ")}]>>`,
    ...pages.flatMap(([entries, drawing], index) => [
      `<</Type/Page/Parent 2 0 R${entries}/Contents ${4 + 2 * index} 0 R>>`,
      `<</Length ${drawing.length}>>stream\n${drawing}\nendstream`,
    ]),
  ];
  let text = "%PDF-1.4\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of objects.entries()) {
    table += `${String(text.length).padStart(10, "0")} 00000 n \n`;
    text += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  return Buffer.from(
    `${text}${table}trailer<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${text.length}\n%%EOF`,
  );
}

const RED_THEN_PAPER = ["/MediaBox[0 0 2 1]", "1 0 0 rg 0 0 1 1 re f"];
const TURNED_BLUE = ["/MediaBox[0 0 2 1]/Rotate 90", "0 0 1 rg 0 0 1 1 re f"];
const TWO_PAGES = documentOf(RED_THEN_PAPER, TURNED_BLUE);

testCoder(test, pdf, { samples: [TWO_PAGES], mutations: 10, formats: { EPDF: false } });

test("renders the page that is asked for, turned as it says", async (t) => {
  t.deepEqual(await samplesOf(read(TWO_PAGES)), [255, 0, 0, 255, 255, 255]);
  const [page] = await framesOf(read(TWO_PAGES, { frames: [1] }));
  t.deepEqual([page.width, page.height, ...page.samples], [1, 2, 0, 0, 255, 255, 255, 255]);
});

test("-density scales each side, and a type with alpha leaves the paper clear", async (t) => {
  t.like(await read(TWO_PAGES, { density: "144x720" }).info(), { width: 4, height: 10, frames: 2 });
  const samples = await samplesOf(read(TWO_PAGES, { type: "TrueColorMatte" }));
  t.deepEqual([...samples.slice(0, 4), samples[7]], [255, 0, 0, 255, 0]);
});

test("a page is the same in strips, and its standard fonts need no files", async (t) => {
  const font = "/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>";
  const file = documentOf([`/MediaBox[0 0 400 600]${font}`, "BT /F 40 Tf 9 80 Td (Text) Tj ET 200 0 9 500 re f"]);
  const [whole] = await framesOf(read(file));
  const [inStrips] = await framesOf(createPixelwright([pdf], { limits: { memory: 3_000_000 } }).read(file));
  t.true(Buffer.from(whole.samples).equals(Buffer.from(inStrips.samples)));
  t.true(whole.samples.some((sample, at) => sample === 0 && at % 1200 < 300));
});

const withUnit = (unit) => [`${RED_THEN_PAPER[0]}/UserUnit ${unit}`, RED_THEN_PAPER[1]];

test("a page's UserUnit scales it", async (t) => {
  const [page] = await framesOf(read(documentOf(withUnit("2.0"), withUnit(2))));
  t.deepEqual([page.width, page.height], [4, 2]);
  t.deepEqual([...page.samples.slice(0, 12)], [255, 0, 0, 255, 0, 0, 255, 255, 255, 255, 255, 255]);
});

test("a UserUnit is found among compressed objects", async (t) => {
  const packed = deflateSync("3 0 <</Type/Page/Parent 2 0 R/MediaBox[0 0 2 1]/UserUnit 10>>").toString("latin1");
  const objects = [
    "1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n",
    "2 0 obj<</Type/Pages/Count 1/Kids[3 0 R]>>endobj\n",
    `4 0 obj<</Type/ObjStm/N 1/First 4/Filter/FlateDecode/Length ${packed.length}>>stream\n${packed}\nendstream endobj\n`,
  ];
  const body = `%PDF-1.7\n${objects.join("")}`;
  const [catalog, pages, stream] = objects.map((object) => body.indexOf(object));
  const table = String.fromCharCode(0, 0, 0, 1, catalog, 0, 1, pages, 0, 2, 4, 0, 1, stream, 0);
  const index = `5 0 obj<</Type/XRef/Size 5/W[1 1 1]/Root 1 0 R/Length 15>>stream\n${table}\nendstream endobj\n`;
  const file = Buffer.from(`${body}${index}startxref\n${body.length}\n%%EOF`, "latin1");
  t.like(await read(file).info(), { width: 20, height: 10 });
});

test("pages that differ in their UserUnit give a warning", async (t) => {
  const warnings = [];
  const log = provide(Log, () => ({ warn: (message) => warnings.push(message), debug() {} }));
  const logged = createPixelwright([pdf], { services: [log] });
  await logged.read(documentOf(withUnit(1), RED_THEN_PAPER)).info();
  t.deepEqual(warnings, []);
  for (const other of [RED_THEN_PAPER, withUnit(3)]) {
    t.like(await logged.read(documentOf(other, withUnit(2))).info(), { width: 2 });
    t.regex(warnings.pop(), /UserUnit/);
  }
});

test("a page beyond the limits is refused before it is rendered", async (t) => {
  await t.throwsAsync(read(documentOf(["/MediaBox[0 0 14000 14000]", ""]), { density: 600 }).info(), { code: "limit" });
});

testWith(test, "gs")("-authenticate opens an encrypted document", async (t) => {
  const words = [
    "-q",
    "-sDEVICE=pdfwrite",
    "-g20x10",
    "-r72",
    "-sOwnerPassword=owner",
    "-sUserPassword=secret",
    "-o",
    "-",
  ];
  const file = execFileSync("gs", [...words, "-c", "1 0 0 setrgbcolor clippath fill showpage"]);
  await t.throwsAsync(read(file).info(), { code: "denied", message: /needs a password.*-authenticate/ });
  await t.throwsAsync(read(file, { authenticate: "other" }).info(), { code: "denied" });
  t.deepEqual((await samplesOf(read(file, { authenticate: "secret" }))).slice(0, 3), [255, 0, 0]);
});

test("what is filled into a form is drawn, in its own colour", async (t) => {
  const file = Buffer.from(`%PDF-1.7
1 0 obj<</Type/Catalog/Pages 2 0 R/AcroForm<</Fields[4 0 R]>>>>endobj
2 0 obj<</Type/Pages/Count 1/Kids[3 0 R]>>endobj
3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 2 1]/Annots[4 0 R]>>endobj
4 0 obj<</Type/Annot/Subtype/Widget/F 4/FT/Tx/T(name)/V(x)/Rect[0 0 2 1]/AP<</N 5 0 R>>>>endobj
5 0 obj<</Subtype/Form/BBox[0 0 2 1]/Length 21>>stream\n${RED_THEN_PAPER[1]}\nendstream endobj
trailer<</Root 1 0 R>>
%%EOF`);
  t.deepEqual(await samplesOf(read(file)), [255, 0, 0, 255, 255, 255]);
});

test.serial("a deadline ends a page that would render for minutes, and the next job has a new thread", async (t) => {
  const entries = Object.entries({ pdf, pnm }).map(([name, plugin]) => ({
    manifest: describePlugin(plugin),
    file: path.join(import.meta.dirname, `../../coder-${name}/dist/index.js`),
    load: async () => plugin,
  }));
  const pooled = createNodeLibrary(entries, { limits: { threads: 1 } });
  const quick = () => pooled.read(TWO_PAGES, { frames: [0] }).toBuffer("ppm");
  const expected = await quick();
  const slow = documentOf(["/MediaBox[0 0 2000 2000]", "0 0 m 2000 9 l 1999 2000 l 9 1999 l f\n".repeat(50_000)]);
  await t.throwsAsync(pooled.read(slow, { signal: AbortSignal.timeout(500) }).toBuffer("ppm"), { code: "aborted" });
  t.deepEqual(await quick(), expected);
});
