import { ByteWriter, createPixelwright } from "@pixelwright/core";
import { framesOf, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import fits from "../dist/index.js";

const { read } = createPixelwright([fits]);

function unit(values, data = []) {
  const cards = Object.entries(values).map(
    ([keyword, value]) => `${keyword.padEnd(8)}= ${String(value).padStart(20)} / note`,
  );
  const header = [...cards, "END"].map((card) => card.padEnd(80)).join("");
  return Buffer.concat([Buffer.from(header.padEnd(2880)), Buffer.from(data)], data.length > 0 ? 5760 : 2880);
}
const row = (BITPIX, NAXIS1, data, more) => unit({ SIMPLE: "T", BITPIX, NAXIS: 1, NAXIS1, ...more }, data);

testCoder(test, fits, { keeps: ["gray8", "gray16", "gray32"] });

test("words are signed, and written as they were read", async (t) => {
  const file = row(16, 2, [0x80, 0, 0x7f, 0xff]);
  t.deepEqual(await samplesOf(read(file)), [0, 65_535]);
  t.deepEqual([...(await read(file).toBuffer("fits")).subarray(2880, 2884)], [0x80, 0, 0x7f, 0xff]);
});

test("floats span their stated range, or else their own, and a blank is black", async (t) => {
  const data = new ByteWriter().f32(1).f32(2).f32(5).f32(Number.NaN).toBytes();
  t.deepEqual(await samplesOf(read(row(-32, 4, data))), [0, 0.25, 1, 0]);
  t.deepEqual(
    await samplesOf(read(row(-32, 4, data, { DATAMIN: 0, DATAMAX: "1.6D1", BSCALE: 2 }))),
    [0.125, 0.25, 0.625, 0],
  );
});

test("each plane of an image extension is a frame, bottom row first, and tables are passed over", async (t) => {
  const file = Buffer.concat([
    unit({ SIMPLE: "T", BITPIX: 8, NAXIS: 0 }),
    unit({ XTENSION: "'BINTABLE'", BITPIX: 8, NAXIS: 2, NAXIS1: 1, NAXIS2: 1 }, [9]),
    unit({ XTENSION: "'IMAGE   '", BITPIX: 8, NAXIS: 3, NAXIS1: 1, NAXIS2: 2, NAXIS3: 2 }, [1, 2, 3, 4]),
  ]);
  t.deepEqual(
    (await framesOf(read(file))).map(({ samples }) => [...samples]),
    [
      [2, 1],
      [4, 3],
    ],
  );
});
