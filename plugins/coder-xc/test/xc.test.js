import { createPixelwright } from "@pixelwright/core";
import { readAll } from "@pixelwright/pixels";
import { testCoder } from "@pixelwright/testkit";
import test from "ava";
import xc from "../dist/index.js";

const { read } = createPixelwright([xc]);
const canvas = (color, settings) =>
  read(Buffer.from(color), { format: "xc", ...settings }).withImages(async ([image], context) => [
    ...(await readAll(image, context)),
  ]);

testCoder(test, xc, { samples: ["red", "#12345678"], settings: { size: "3x2" } });

test("fills the size with the colour", async (t) => {
  t.deepEqual(await canvas("#102030", { size: "2x1" }), [16, 32, 48, 16, 32, 48]);
});

test("has alpha and 16 bits only for a colour that needs them", async (t) => {
  t.deepEqual(await canvas("none"), [0, 0, 0, 0]);
  t.deepEqual(await canvas("#000100020003"), [1, 2, 3]);
});

test("names a colour that it does not know", async (t) => {
  await t.throwsAsync(canvas("blurple"), { code: "usage", message: /blurple/ });
});
