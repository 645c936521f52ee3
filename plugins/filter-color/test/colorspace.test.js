import { createPixelwright } from "@pixelwright/core";
import { fromSamples } from "@pixelwright/pixels";
import { LAYOUTS, largestDifference, makePicture, samplesOf } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin]);
const pixel = (layout, ...samples) =>
  read(fromSamples({ width: 1, height: 1, layout: LAYOUTS[layout] }, Uint8Array.from(samples)));

for (const [space, rgb, expected] of [
  ["HSL", [255, 51, 153], [11 / 12, 1, 0.6]],
  ["HWB", [51, 153, 51], [1 / 3, 0.2, 0.4]],
  ["YCbCr", [255, 0, 0], [0.299, 0.5 - 0.168736, 1]],
  ["Rec709YCbCr", [0, 0, 255], [0.0722, 1, 0.5 - 0.045847]],
  ["XYZ", [255, 255, 255], [0.9505, 1, 1.0888]],
  ["CineonLog", [0, 255, 255], [95 / 1023, 685 / 1023, 685 / 1023]],
  ["Rec709Luma", [0, 255, 0], [182]],
  ["Gray", [0, 255, 0], [150]],
  ["CMYK", [102, 51, 0], [0, 128, 255, 153]],
]) {
  test(`${space} has its standard's value for ${rgb}`, async (t) => {
    t.true(largestDifference(await samplesOf(pixel("rgb8", ...rgb).colorspace(space)), expected) < 1e-4);
  });
}

test("every space with three or four channels leads back to the same RGB", async (t) => {
  const picture = makePicture({ width: 16, height: 16, layout: "rgba8", content: "noise" });
  const spaces = plugin.operations.colorspace.parameters.space.info.choices.filter((name) => !/Gray|Luma/.test(name));
  for (const space of spaces) {
    t.deepEqual(await samplesOf(read(picture).colorspace(space).colorspace("RGB")), await samplesOf(picture), space);
  }
});
