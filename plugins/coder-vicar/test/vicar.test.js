import { createPixelwright } from "@pixelwright/core";
import { samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import vicar from "../dist/index.js";

const { read } = createPixelwright([vicar]);
const file = (items, ...data) =>
  Buffer.concat([Buffer.from(`LBLSIZE=120 ${items}`.padEnd(120, "\0")), Buffer.from(data)]);

testCoder(test, vicar, { keeps: ["gray8"] });

test("skips binary headers and prefixes", async (t) => {
  t.deepEqual(
    await samplesOf(read(file("NS=2 NL=2 NBB=1 NLB=1 RECSIZE=3 TASK='NL=9' NL=7", 9, 9, 9, 9, 1, 2, 9, 3, 4))),
    [1, 2, 3, 4],
  );
});

test("reads three bands in each organisation", async (t) => {
  for (const [organisation, data] of Object.entries({
    BSQ: [1, 4, 2, 5, 3, 6],
    BIL: [1, 2, 3, 4, 5, 6],
    BIP: [1, 2, 3, 4, 5, 6],
  })) {
    t.deepEqual(await samplesOf(read(file(`NS=1 NL=2 NB=3 ORG='${organisation}'`, ...data))), [1, 2, 3, 4, 5, 6]);
  }
});

test("stretches signed words", async (t) => {
  t.deepEqual(
    await samplesOf(read(file("FORMAT='HALF' INTFMT='HIGH' NS=3 NL=1", 255, 255, 0, 0, 0, 4))),
    [0, 13_107, 65_535],
  );
});

test("refuses VAX floats by name", async (t) => {
  await t.throwsAsync(read(file("FORMAT='REAL' NS=1 NL=1", 0, 0, 0, 0)).info(), {
    code: "unsupported",
    message: /VAX/,
  });
});
