import { BitWriter, reverseBits } from "@pixelwright/compress";
import { createPixelwright } from "@pixelwright/core";
import { framesOf, makePicture, testCoder } from "@pixelwright/testkit";
import test from "ava";
import fax from "../dist/index.js";

const { read } = createPixelwright([fax]);

// Code words from the tables of T.4.
const EOL = "000000000001";
const ROW = `${EOL}0111 10 011000 ${"00001011"}`; // 2 white, 3 black, and 1664 + 48 white
const END = EOL.repeat(6);
const fileOf = (text) =>
  [...text.replaceAll(" ", "")].reduce((bits, bit) => bits.write(+bit, 1), new BitWriter()).toBytes();

testCoder(test, fax, {
  content: "bilevel",
  sizes: [[2592, 3]],
  layouts: ["gray8", "rgb16"],
  noticesCuts: false,
  mutations: 40,
});

test("reads every page, in either bit order", async (t) => {
  const file = fileOf(ROW.repeat(3) + END + ROW.repeat(2) + END);
  for (const bytes of [file, reverseBits(file)]) {
    const pages = await framesOf(read(bytes, { format: "g3" }));
    t.deepEqual(
      pages.map(({ width, height }) => [width, height]),
      [
        [2592, 3],
        [2592, 2],
      ],
    );
    t.deepEqual([...pages[1].samples.slice(2592, 2598)], [255, 255, 0, 0, 0, 255]);
  }
});

test("a damaged row spoils no other", async (t) => {
  const [page] = await framesOf(read(fileOf(`${ROW}${EOL}000000001101${ROW}${END}`), { format: "fax" }));
  t.deepEqual([page.height, page.samples[2 * 2592 + 2]], [3, 0]);
});

test("a file that ends inside a row is refused", async (t) => {
  await t.throwsAsync(read(fileOf(`${ROW}${ROW}${EOL}0111 10`), { format: "fax" }).info(), { code: "truncated" });
});

test("a narrow picture is padded to a fax machine's 1728 pixels", async (t) => {
  const white = makePicture({ width: 1, height: 1, layout: "gray8" }).rearrange({ bands: () => [Uint8Array.of(255)] });
  t.deepEqual([...(await read([white]).toBuffer("fax"))], [...fileOf(`${EOL}010011011 00110101${END}`)]);
});
