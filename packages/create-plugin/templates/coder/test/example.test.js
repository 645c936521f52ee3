import { createPixelwright } from "@pixelwright/core";
import { samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);

testCoder(test, plugin, { keeps: ["rgb8"] });

test("reads a file that is built from the specification", async (t) => {
  const size = [0, 0, 0, 2, 0, 0, 0, 1];
  const samples = [255, 0, 0, 0, 0, 255];
  const file = Buffer.concat([Buffer.from("EXAMPLE\n"), Buffer.from(size), Buffer.from(samples)]);
  t.deepEqual(await samplesOf(read(file)), samples);
});
