import miff from "@pixelwright/coder-miff";
import pnm from "@pixelwright/coder-pnm";
import { createPixelwright, definePlugin, ImageNames, provide } from "@pixelwright/core";
import { framesOf, makePicture, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import derived from "../dist/index.js";

/** Makes an image's name its content, as a plain PNM. */
const inline = definePlugin({
  name: "inline",
  provides: [provide(ImageNames, () => async (text) => [{ step: "read", from: { text }, format: "PNM" }])],
});
const companions = [miff, pnm, inline];
const { read } = createPixelwright([derived, ...companions]);

testCoder(test, derived, {
  with: companions,
  samples: ["P2 2 1 255 1 2 "],
  settings: { size: "5x3" },
  formats: {
    MATTE: { layouts: ["rgba8", "graya16", "cmyka32", "palettea8"] },
    HISTOGRAM: { settings: { density: "16x8" } },
  },
});

test("a tile repeats both ways", async (t) => {
  t.deepEqual(
    await samplesOf(read("P2 2 2 255 1 2 3 4", { format: "tile", size: "3x3" })),
    [1, 2, 1, 3, 4, 3, 1, 2, 1],
  );
});

test("a watermark's bits come from each channel in turn, starting at the offset", async (t) => {
  const carrier = `P3 17 1 65535  1 1 1  1 0 0  1 0 1  0 0 1 ${" 0 0 0".repeat(12)}  1 0 0`;
  t.deepEqual(await samplesOf(read(carrier, { format: "stegano", size: "1x1+1" })), [0b1010_0000_0000_0001]);
});

test("a matte is white where the image is transparent", async (t) => {
  const file = Buffer.from("P7\nWIDTH 2\nHEIGHT 1\nDEPTH 2\nMAXVAL 255\nENDHDR\n\x09\x00\x09\xf0", "latin1");
  t.deepEqual(await samplesOf(read(await read(file).toBuffer("matte"))), [255, 15]);
  await t.throwsAsync(read(makePicture()).toBuffer("matte"), { code: "usage" });
});

test("a histogram draws and lists the counts", async (t) => {
  const written = await read(Buffer.from("P3 2 1 255 255 0 0 255 0 200")).toBuffer("histogram", { density: "2x2" });
  const [{ samples, metadata }] = await framesOf(read(written));
  t.deepEqual([...samples], [0, 255, 0, 255, 0, 0, 0, 255, 255, 255, 0, 255]);
  t.is(
    metadata.attributes.get("comment"),
    "\n         1: (255,  0,  0)    #FF0000\n         1: (255,  0,200)    #FF00C8\n",
  );
});
