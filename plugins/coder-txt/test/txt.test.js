import { createPixelwright } from "@pixelwright/core";
import { samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import txt from "../dist/index.js";

const { read } = createPixelwright([txt]);
const open = (text, encoding) => read(Buffer.from(text, encoding), { format: "txt" });
const LIST = "0,0: (  1,  2,  3,239) #010203EF\n1,0: (255,128,  0,  0) #FF800000\n";
const SAMPLES = [1, 2, 3, 16, 255, 128, 0, 255];

testCoder(test, txt, { keeps: ["rgb8", "rgba16"], variants: [{ "txt:with-im-header": true }], noticesCuts: false });

test("the fourth value is opacity", async (t) => {
  t.deepEqual(await samplesOf(open(LIST)), SAMPLES);
  t.is(Buffer.from(await open(LIST).toBuffer("txt")).toString(), LIST);
});

test("under ImageMagick's header it is alpha", async (t) => {
  const text =
    "# ImageMagick pixel enumeration: 2,1,255,srgba\n0,0: (1,2,3,16)  #01020310  srgba(1,2,3,0.06)\n1,0: (255,128,0,255)\n";
  t.deepEqual(await samplesOf(open(text)), SAMPLES);
});

test("reads a list however it was saved", async (t) => {
  const untidy = `\ufeff\r\n${LIST.replaceAll("\n", "  \r\n\r\n")}`;
  for (const encoding of ["utf8", "utf16le"]) t.deepEqual(await samplesOf(open(untidy, encoding)), SAMPLES);
});

test("refuses a list with a pixel missing, or a line that is none", async (t) => {
  await t.throwsAsync(open(`${LIST}0,1: (0,0,0,0) #00000000\n`).info(), { code: "truncated" });
  await t.throwsAsync(open(`${LIST}oops\n`).info(), { code: "corrupt", message: /line 3/ });
});
