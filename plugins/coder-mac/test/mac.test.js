import { createPixelwright } from "@pixelwright/core";
import { hex, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import mac from "../dist/index.js";

const { read } = createPixelwright([mac]);
/** Each row is four black pixels and then white. */
const BARE = Buffer.concat([Buffer.concat([hex("00000002")], 512), ...Array(720).fill(hex("00f0 ba00"))]);
const wrapper = Buffer.alloc(128);
wrapper.write("\x01A", 1);
wrapper.write("PNTGMPNT", 65);
const WRAPPED = Buffer.concat([wrapper, BARE]);

testCoder(test, mac, { samples: [WRAPPED], mutations: 30 });

test("reads a page with or without its MacBinary wrapper", async (t) => {
  for (const chain of [read(WRAPPED), read(BARE, { format: "mac" })]) {
    const samples = await samplesOf(chain);
    t.is(samples.length, 576 * 720);
    t.deepEqual(samples.slice(575, 581), [255, 0, 0, 0, 0, 255]);
  }
});

test("another kind of file is refused", async (t) => {
  await t.throwsAsync(read(Buffer.alloc(600, "macro"), { format: "mac" }).info(), { message: /MacPaint version/ });
});
