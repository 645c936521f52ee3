import { createPixelwright } from "@pixelwright/core";
import color from "@pixelwright/filter-color";
import { fromSamples } from "@pixelwright/pixels";
import { framesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import cineon from "../dist/index.js";

const { read } = createPixelwright([cineon, color]);
const layout = { model: "rgb", sample: "u8", alpha: false };
const magenta = fromSamples(
  { width: 1, height: 1, layout, metadata: { attributes: new Map([["DPX:mp.frame.rate", "23.976"]]) } },
  Uint8Array.of(255, 0, 255),
);
const codesOf = (samples) => [...samples].map((sample) => Math.round((sample * 1023) / 65_535));

testCoder(test, cineon, { with: [color], settings: { "cineon:colorspace": "rgb" }, lossy: 55 });

test("white is the code 685 and black 95, from the top of the word", async (t) => {
  const file = Buffer.from(await read(magenta).toBuffer("cin"));
  t.is(file.readUInt32BE(file.readUInt32BE(4)), ((685 << 22) | (95 << 12) | (685 << 2)) >>> 0);
});

test("densities are read as they are, marked, and written back unchanged", async (t) => {
  const file = await read(magenta).toBuffer("cin");
  const [{ samples, metadata }] = await framesOf(read(file));
  t.deepEqual(codesOf(samples), [685, 95, 685]);
  t.is(metadata.colorspace, "CineonLog");
  t.is(metadata.attributes.get("DPX:mp.frame.rate"), "23.976");
  t.deepEqual(await read(file).toBuffer("cin"), file);
});

test("a grey file has three pixels in a word", async (t) => {
  const file = Buffer.from(await read(magenta).toBuffer("cin"));
  file.writeUInt8(1, 193);
  file.writeUInt32BE(3, 200);
  file.writeUInt32BE((1 << 22) | (2 << 12) | (3 << 2), 2048);
  t.deepEqual(codesOf((await framesOf(read(file)))[0].samples), [1, 1, 1, 2, 2, 2, 3, 3, 3]);
});

test("ImageMagick's 8-bit samples fill their words", async (t) => {
  const head = Buffer.from(await read(magenta).toBuffer("cin")).subarray(0, 2048);
  for (const channel of [0, 28, 56]) head.fill(8, 198 + channel, 199 + channel).writeUInt32BE(4, 200 + channel);
  const samples = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
  const [frame] = await framesOf(read(Buffer.concat([head, Buffer.from(samples)])));
  t.deepEqual(
    [...frame.samples],
    samples.map((sample) => sample * 257),
  );
});
