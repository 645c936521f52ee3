import { createPixelwright } from "@pixelwright/core";
import { fromSamples } from "@pixelwright/pixels";
import { LAYOUTS, samplesOf, testOperations } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);

testOperations(test, plugin, { cases: { exampleMethod: [0.5] } });

test("scales the colours and leaves alpha alone", async (t) => {
  const image = fromSamples({ width: 1, height: 1, layout: LAYOUTS.rgba8 }, Uint8Array.of(200, 100, 0, 80));
  t.deepEqual(await samplesOf(read(image).exampleMethod(0.5)), [100, 50, 0, 80]);
});
