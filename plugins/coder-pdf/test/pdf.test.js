import { execFileSync } from "node:child_process";
import { createPixelwright } from "@pixelwright/core";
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
