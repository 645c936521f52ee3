import { createPixelwright, definePlugin, provide } from "@pixelwright/core";
import { IccTransform } from "@pixelwright/pixels";
import { makePicture, testOperations } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const icc = (space, mark = "a") =>
  new Uint8Array(Buffer.from(`${mark.repeat(16)}${space}${"\0".repeat(16)}acsp`, "latin1"));
const blocks = (...names) => new Map(names.map((name) => [name, Uint8Array.of(1)]));
const { read } = createPixelwright([plugin]);
const picture = (metadata) => makePicture({ width: 4, height: 3, layout: "rgb8", metadata });
const image = (metadata) => read(picture(metadata));

testOperations(test, plugin, {
  layouts: ["gray8", "rgba16", "palette8"],
  cases: {
    attribute: [{ name: "a", text: "b" }],
    delay: [5],
    density: [300],
    recordGamma: [2.2],
    dispose: ["Previous"],
    loop: [2],
    orient: ["RightTop"],
    profile: [(chain) => chain.profile(icc("RGB "))],
    scene: [3],
    units: ["PixelsPerInch"],
  },
});

test("strip removes profiles and text, and keeps the resolution", async (t) => {
  const resolution = { x: 1, y: 2, unit: "inch" };
  const info = await image({ profiles: blocks("icc"), attributes: new Map([["comment", "x"]]), resolution })
    .strip()
    .info();
  t.deepEqual([info.profiles, info.attributes, info.resolution], [{}, {}, resolution]);
});

test("in the library a text is only text", async (t) => {
  const { attributes } = await image({ attributes: new Map([["Comment", "old"]]) })
    .comment("@secret")
    .label("100%w")
    .info();
  t.deepEqual(attributes, { comment: "@secret", label: "100%w" });
});

test("removing XMP removes its extension", async (t) => {
  t.deepEqual(
    (
      await image({ profiles: blocks("xmp", "xmp-extension") })
        .removeProfiles("xmp")
        .info()
    ).profiles,
    {},
  );
});

test("profiles are removed by name, alias and pattern, and spared by !", async (t) => {
  const left = async (names) =>
    Object.keys(
      (
        await image({ profiles: blocks("icc", "exif", "iptc", "8bim") })
          .removeProfiles(names)
          .info()
      ).profiles,
    );
  t.deepEqual(await left("!icm,*"), ["icc"]);
  t.deepEqual(await left('"*"'), []);
  t.deepEqual(await left("IPTC, ex?f"), ["icc"]);
  t.deepEqual(await left("(x"), ["icc", "exif", "iptc", "8bim"]);
});

test("a change of units converts the resolution", async (t) => {
  const { resolution } = await image()
    .density("254x127", { units: "PixelsPerInch" })
    .units("PixelsPerCentimeter")
    .info();
  t.deepEqual([Math.round(resolution.x), Math.round(resolution.y), resolution.unit], [100, 50, "centimeter"]);
});

test("a page keeps the parts that are not given", async (t) => {
  t.deepEqual((await image().page("+5-6").info()).page, { width: 4, height: 3, x: 5, y: -6 });
  t.deepEqual((await image().page("+5+6").page("A4").info()).page, { width: 595, height: 842, x: 5, y: 6 });
});

test("a range of delays bounds each frame's own", async (t) => {
  for (const [own, bounded] of [
    [2, 10],
    [30, 30],
    [900, 500],
  ]) {
    t.is((await image({ delay: own }).delay(10, { longest: 500 }).info()).delay, bounded);
  }
});

test("a second ICC profile is reached by conversion, or not at all", async (t) => {
  const [first, second] = [icc("RGB ", "a"), icc("RGB ", "b")];
  await t.throwsAsync(image().profile(first).profile(second).info(), { code: "unsupported", message: /icc-transform/ });
  const calls = [];
  const convert = async (source, from, to) => {
    calls.push([source.metadata.intent, from, to]);
    return source;
  };
  const engine = definePlugin({ name: "engine", provides: [provide(IccTransform, () => ({ convert }))] });
  const chain = createPixelwright([plugin, engine]).read(picture()).intent("Relative");
  const { profiles } = await chain.profile(first).profile(first).profile(second).info();
  t.deepEqual([profiles.icc, calls], [second, [["Relative", first, second]]]);
});
