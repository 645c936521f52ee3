import { ByteWriter, createPixelwright } from "@pixelwright/core";
import { samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import rla from "../dist/index.js";

const { read } = createPixelwright([rla]);

/** Two pixels across. Each row, from the bottom, is a list of records. */
function file({ colors = 1, mattes = 0, bits = 8, storage = 0 }, ...rows) {
  const writer = new ByteWriter()
    .fill(8)
    .u16(10)
    .u16(11)
    .u16(0)
    .u16(rows.length - 1)
    .u16(1);
  writer
    .u16(storage)
    .u16(colors)
    .u16(mattes)
    .fill(658 - writer.length)
    .u16(bits)
    .fill(740 - writer.length);
  const data = new ByteWriter();
  for (const records of rows) {
    writer.u32(740 + 4 * rows.length + data.length);
    for (const record of records) data.u16(record.length).bytes(record);
  }
  return writer.bytes(data.toBytes()).toBytes();
}

const matted = file(
  { mattes: 1 },
  [
    [1, 5],
    [1, 255],
  ],
  [
    [-2, 6, 7],
    [-2, 8, 9],
  ],
);
const deep = file({ bits: 16 }, [[1, 0x12, -2, 0x34, 0x56]]);

testCoder(test, rla, { samples: [matted, deep] });

test("rows run from the bottom up, with the matte after the colours", async (t) => {
  t.deepEqual(await samplesOf(read(matted, { format: "rla" })), [6, 8, 7, 9, 5, 255, 5, 255]);
});

test("16-bit records have their high bytes first", async (t) => {
  t.deepEqual(await samplesOf(read(deep, { format: "rla" })), [0x1234, 0x1256]);
});

test("refuses floats by name", async (t) => {
  await t.throwsAsync(read(file({ storage: 4 }, [[]]), { format: "rla" }).info(), {
    code: "unsupported",
    message: /floats/,
  });
});
