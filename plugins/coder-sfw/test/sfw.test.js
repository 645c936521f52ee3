import jpeg from "@pixelwright/coder-jpeg";
import { concatBytes, createPixelwright, encodeLatin1 } from "@pixelwright/core";
import { framesOf, makePicture, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import sfw from "../dist/index.js";

const { read } = createPixelwright([sfw, jpeg]);
const CODES = { 216: 0xc8, 217: 0xc9, 218: 0xca, 219: 0xcb, 192: 0xa0, 224: 0xd0 };
const HUFFMAN_TABLES = 0xc4;

const picture = makePicture({ width: 16, height: 2, layout: "rgb8", content: "noise" });
const plain = await read(picture).toBuffer("jpeg", { "jpeg:optimize-coding": false });

function disguised(file) {
  const parts = [encodeLatin1("SFW94A\0\0\xff\xc8")];
  let at = 2;
  for (let code; code !== 0xda; ) {
    code = file[at + 1];
    const end = at + 2 + 256 * file[at + 2] + file[at + 3];
    if (code !== HUFFMAN_TABLES) parts.push([0xff, CODES[code]], file.subarray(at + 2, end));
    at = end;
  }
  return concatBytes([...parts, file.subarray(at, -1), encodeLatin1("\xc9:\0\0>")]);
}

const photograph = disguised(plain);
const album = concatBytes([encodeLatin1("SFW95\0\0\0"), photograph, new Uint8Array(12), photograph]);

testCoder(test, sfw, { with: [jpeg], formats: { SFW: { samples: [photograph] }, PWP: { samples: [album] } } });

test("a photograph is its JPEG upside down", async (t) => {
  const samples = await samplesOf(read(plain));
  t.deepEqual(await samplesOf(read(photograph)), [...samples.slice(48), ...samples.slice(0, 48)]);
});

test("an album has a frame for each photograph", async (t) => {
  t.is((await framesOf(read(album))).length, 2);
});
