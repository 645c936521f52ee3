import { createPixelwright, Engine, MemorySink } from "@pixelwright/core";
import { fromSamples } from "@pixelwright/pixels";
import { hex, LAYOUTS, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const image = (kind, data) => `${"00".repeat(32)} ${kind} ${"00".repeat(16)} ffffffff 0010 0001 ${data}`;
const database = (record, creator = "vIMGView") => {
  const noteStart = (94 + hex(record).length).toString(16).padStart(8, "0");
  const list = `${"00".repeat(8)} 0002 0000005e 406f8000 ${noteStart} 406f8001`;
  return Buffer.concat([Buffer.alloc(60), Buffer.from(creator), hex(list), hex(record), Buffer.from("hi\0")]);
};
const RUNS = database(image("01 02", "01 05af 85ff"));

testCoder(test, plugin, {
  lossy: 30,
  sizes: [
    [16, 5],
    [32, 1],
    [528, 2],
  ],
  variants: [{ compress: "None" }],
  mutations: 100,
});

test("reads runs of sixteen greys", async (t) => {
  t.deepEqual(await samplesOf(read(RUNS)), [255, 170, 85, ...Array(13).fill(0)]);
});

test("reads four greys with no compression", async (t) => {
  t.deepEqual(await samplesOf(read(database(image("00 00", "1bffffff")))), [255, 170, 85, ...Array(13).fill(0)]);
});

test("writes the image and its note as records", async (t) => {
  const written = Buffer.from(await read(RUNS).toBuffer("pdb"));
  t.deepEqual([written.subarray(60, 94), written.subarray(126)], [RUNS.subarray(60, 94), RUNS.subarray(126)]);
});

test("pads the width with white", async (t) => {
  const sink = new MemorySink();
  const black = fromSamples({ width: 1, height: 1, layout: LAYOUTS.gray8 }, Uint8Array.of(0));
  await new Engine([plugin]).job((context) => context.encode([black], sink, "PDB"));
  t.deepEqual(await samplesOf(read(sink.toBytes())), [0, ...Array(15).fill(255)]);
});

test("names a database of another kind", async (t) => {
  await t.throwsAsync(read(database("", "TEXtREAd"), { format: "pdb" }).info(), {
    code: "unsupported",
    message: /TEXtREAd/,
  });
});
