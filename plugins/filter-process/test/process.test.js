import { createPixelwright, definePlugin, provide } from "@pixelwright/core";
import { fromSamples, ProcessModules } from "@pixelwright/pixels";
import { LAYOUTS, testOperations } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const echo = ([first], words) => first.withMetadata({ attributes: new Map([["words", JSON.stringify(words)]]) });
const thirdParty = definePlugin({ name: "echo", provides: [provide(ProcessModules, () => echo, { name: "echo" })] });
const { read } = createPixelwright([plugin, thirdParty]);
const samples = Uint8Array.of(255, 0, 0, 10, 100, 200, 102, 102, 102, 255, 0, 0);
const image = fromSamples({ width: 2, height: 2, layout: LAYOUTS.rgb8 }, samples);

testOperations(test, plugin, { cases: { process: ["analyze"] } });

test("analyze gives the figures that GraphicsMagick gives", async (t) => {
  t.deepEqual((await read(image).process("Analyze=").info()).attributes, {
    TopLeftColor: "#ffff00000000",
    TopRightColor: "#0a0a6464c8c8",
    BottomLeftColor: "#666666666666",
    BottomRightColor: "#ffff00000000",
    BrightnessMean: "29684",
    BrightnessStddev: "3096",
    SaturationMean: "47591",
    SaturationStddev: "27595",
  });
});

test("another plugin's module gets the whole list and its arguments", async (t) => {
  const { frames, attributes } = await read([image, image]).process(`echo=a, b=c,"d,e",,'f'`).info();
  t.is(frames, 1);
  t.deepEqual(JSON.parse(attributes.words), ["a", "b=c", "d,e", "", "f"]);
});

test("an unknown module and a needless argument are refused", async (t) => {
  await t.throwsAsync(read(image).process("nope").info(), { code: "usage", message: /echo, analyze, found "nope"/ });
  await t.throwsAsync(read(image).process("analyze=1").info(), { code: "usage" });
});
