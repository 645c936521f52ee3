import { createPixelwright } from "@pixelwright/core";
import { fromSamples } from "@pixelwright/pixels";
import { hex, testCoder } from "@pixelwright/testkit";
import test from "ava";
import braille from "../dist/index.js";

const { read } = createPixelwright([braille]);
const ROWS = ["#..##", ".#.#.", "##...", "..#.#", "#....", ".####", "###.."];
const picture = fromSamples(
  { width: 5, height: 7, layout: { model: "gray", sample: "u8", alpha: false } },
  Uint8Array.from(ROWS.join(""), (dot) => (dot === "#" ? 0 : 255)),
);
const HEADER = "Width: 6\nHeight: 7\n\n";
/** As GraphicsMagick writes them. */
const FILES = {
  BRF: `${HEADER}Z^A\n5UK\nCA \n`,
  UBRL: `${HEADER}⠵⡘⡁\n⠵⠖⠂\n`,
  UBRL6: `${HEADER}⠵⠘⠁\n⠢⠥⠅\n⠉⠁⠀\n`,
  ISOBRL: hex("355841 351602"),
  ISOBRL6: hex("351801 222505 090100"),
};

testCoder(test, braille, { content: "bilevel", roundTrip: false });

for (const [format, file] of Object.entries(FILES)) {
  test(`writes the dots as ${format}`, async (t) => {
    t.deepEqual(Buffer.from(await read(picture).toBuffer(format)), Buffer.from(file));
  });
}

test("the header gives the offset on the page", async (t) => {
  const placed = picture.withMetadata({ page: { x: 3, y: 4, width: 0, height: 0 } });
  t.is(Buffer.from(await read(placed).toBuffer("ubrl")).toString(), `X: 3\nY: 4\n${FILES.UBRL}`);
});
