import { createPixelwright } from "@pixelwright/core";
import { framesOf, hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const FILES = [
  [
    "rows from the bottom up",
    "52cc 00000000 0300 0200 02 01 08 00 00 00  0200 0502 01020300 0101 4600 0200 0900 0700",
    "090909 010203",
  ],
  [
    "a background under skipped pixels",
    "52cc 00000000 0200 0200 01 03 08 00 00 0a0b0c  0101 0201 0301 0600 ff00 0700",
    "0a0b0c 0aff0c 0a0b0c 0a0b0c",
  ],
  [
    "alpha, after a comment",
    "52cc 00000000 0200 0100 0e 01 08 00 00 00 0300 68690000  02ff 0500 8000 0200 0601 0700 0700",
    "0780 0700",
  ],
  [
    "one channel through three maps",
    "52cc 00000000 0200 0100 02 01 08 03 01 00  0001 0002 0003 0004 0005 0006  0200 0501 0100 0700",
    "020406 010305",
  ],
];

testCoder(test, plugin, { samples: FILES.map(([, bytes]) => hex(bytes)) });

for (const [title, bytes, expected] of FILES) {
  test(`reads ${title}`, async (t) =>
    t.deepEqual(await samplesOf(read(hex(bytes), { format: "rle" })), [...hex(expected)]));
}

test("reads frames that follow one another", async (t) => {
  const frames = await framesOf(read(hex(FILES[0][1] + FILES[2][1])));
  t.deepEqual(
    frames.map(({ metadata }) => metadata.attributes.get("comment")),
    [undefined, "hi"],
  );
});
