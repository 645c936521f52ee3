import { createPixelwright } from "@pixelwright/core";
import { framesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import cals from "../dist/index.js";

const { read } = createPixelwright([cals]);
/** Three rows of twelve pixels, as libtiff codes them. */
const CODES = Buffer.from("2ec2a4e24720010010", "hex");
const fileOf = (...records) =>
  Buffer.concat([
    Buffer.from(
      records
        .map((text) => text.padEnd(128))
        .join("")
        .padEnd(2048),
    ),
    CODES,
  ]);
const file = fileOf("srcdocid: NONE", "rtype: 1", "rorient: 090,270", "rpelcnt: 000012,000003", "rdensty: 0300");

testCoder(test, cals, { content: "bilevel", layouts: ["gray8", "gray16", "rgb8", "palette8"], keeps: ["gray8"] });

test("reads the pixels, the density and the orientation", async (t) => {
  const [{ samples, metadata }] = await framesOf(read(file));
  t.is([...samples].map((sample) => (sample ? "." : "#")).join(""), "..####....##.####......#......######");
  t.like(metadata, { orientation: 8, resolution: { x: 300, y: 300, unit: "inch" } });
});

test("writes them back", async (t) => {
  const written = Buffer.from(await read(file).toBuffer("cals"));
  t.regex(written.toString("latin1"), /rorient: 090,270 +rpelcnt: 000012,000003 +rdensty: 0300/);
  t.deepEqual(written.subarray(2048), CODES);
});

test("refuses the tiled Type 2", async (t) => {
  await t.throwsAsync(read(fileOf("srcdocid: NONE", "rtype: 2")).info(), { code: "unsupported", message: /Type 2/ });
});
