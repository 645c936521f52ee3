import { createPixelwright } from "@pixelwright/core";
import { hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import pfm from "../dist/index.js";

const { read } = createPixelwright([pfm]);
const LITTLE = Buffer.concat([Buffer.from("Pf\n1 2\n-1.0\n"), hex("0000003f 00002041")]);
const BIG = Buffer.concat([Buffer.from("Pf\n1 2\n1.0\n"), hex("3f000000 41200000")]);

testCoder(test, pfm, { keeps: ["rgb32", "gray32"], variants: [{ endian: "MSB" }] });

test("the bottom row comes first, in either byte order, and values above 1 are kept", async (t) => {
  for (const file of [LITTLE, BIG]) t.deepEqual(await samplesOf(read(file)), [10, 0.5]);
});

test("writes the low byte first unless told otherwise", async (t) => {
  t.deepEqual(Buffer.from(await read(BIG).toBuffer("pfm")), LITTLE);
  t.deepEqual(Buffer.from(await read(LITTLE).toBuffer("pfm", { endian: "MSB" })), BIG);
});
