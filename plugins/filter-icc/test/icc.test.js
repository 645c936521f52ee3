import { createPixelwright, defineOperation, definePlugin } from "@pixelwright/core";
import metadata from "@pixelwright/filter-metadata";
import { fromSamples, IccTransform, profileFromCodes } from "@pixelwright/pixels";
import { framesOf, fuzzParser, LAYOUTS, largestDifference, samplesOf, testOperations } from "@pixelwright/testkit";
import test from "ava";
import plugin from "../dist/index.js";

const { read } = createPixelwright([plugin, metadata]);
const text = (letters) => Buffer.from(letters, "latin1");
const words = (...values) => Buffer.from(Int32Array.from(values).buffer).swap32();
const xyz = (...values) => Buffer.concat([text("XYZ "), words(0, ...values.map((value) => Math.round(value * 65536)))]);
const power = (gamma) => Buffer.concat([text("curv"), words(0, 1, (gamma * 256) << 16)]);

/** A version 2 display profile, as ICC.1 lays it out. */
function profile(space, tags, padding = 0) {
  const entries = Object.entries({ wtpt: xyz(0.9642, 1, 0.8249), ...tags });
  let offset = 132 + 12 * entries.length;
  const table = entries.map(([name, data]) => {
    offset += data.length;
    return Buffer.concat([text(name), words(offset - data.length, data.length)]);
  });
  const header = Buffer.alloc(128);
  Buffer.concat([words(offset + padding, 0, 0x02100000), text(`mntr${space}XYZ `)]).copy(header);
  header.write("acsp", 36);
  return Buffer.concat([
    header,
    words(entries.length),
    ...table,
    ...entries.map(([, data]) => data),
    Buffer.alloc(padding),
  ]);
}

const PRIMARIES = {
  rXYZ: xyz(0.4361, 0.2225, 0.0139),
  gXYZ: xyz(0.3851, 0.7169, 0.0971),
  bXYZ: xyz(0.1431, 0.0606, 0.7141),
};
const rgb = (gamma, padding) =>
  profile("RGB ", { ...PRIMARIES, rTRC: power(gamma), gTRC: power(gamma), bTRC: power(gamma) }, padding);
const pixel = (layout, samples) => read(fromSamples({ width: 1, height: 1, layout: LAYOUTS[layout] }, samples));

test("a linear profile to one of gamma 2 takes square roots, and keeps alpha", async (t) => {
  const [frame] = await framesOf(
    pixel("rgba16", Uint16Array.of(16384, 4096, 65535, 1234))
      .profile(rgb(1))
      .profile(rgb(2)),
  );
  t.true(largestDifference(frame.samples, [32768, 16384, 65535, 1234]) < 200);
  t.is(frame.samples[3], 1234);
  t.deepEqual(Buffer.from(frame.metadata.profiles.get("icc")), rgb(2));
});

test("a grey profile gives grey pixels of the same luminance, from a profile as large as a printer's", async (t) => {
  const gray = profile("GRAY", { kTRC: power(1) });
  const [frame] = await framesOf(
    pixel("rgb8", Uint8Array.of(0, 255, 0))
      .profile(rgb(1, 3e6))
      .profile(gray),
  );
  t.is(frame.layout.model, "gray");
  t.true(Math.abs(frame.samples[0] - 0.7169 * 255) <= 2);
});

test("a profile without its tables is refused", async (t) => {
  await t.throwsAsync(
    pixel("rgb8", Uint8Array.of(1, 2, 3))
      .profile(rgb(1))
      .profile(profile("RGB ", {}))
      .info(),
    { code: "unsupported" },
  );
});

// The plugin provides a service and no operation, so the testkit gets one that calls it.
const carry = defineOperation({
  summary: "Convert from a linear profile to one of gamma 2.",
  parameters: {},
  apply: async (image, _, context) => (await context.use(IccTransform)).convert(image, rgb(1), rgb(2), context),
});
testOperations(test, definePlugin({ name: "carry", operations: { carry } }), {
  with: [plugin],
  layouts: Object.keys(LAYOUTS).filter((name) => !name.startsWith("cmyk")),
});

test.serial("a damaged profile ends in colours or a typed error", async (t) => {
  const parse = (bytes) =>
    pixel("rgb8", Uint8Array.of(1, 2, 3)).withImages(async ([image], context) =>
      samplesOf(await (await context.use(IccTransform)).convert(image, bytes, rgb(2), context)),
    );
  await t.notThrowsAsync(fuzzParser("ICC profile", { samples: [rgb(1)], parse, mutations: 40 }));
});

test("sRGB's red has its known value in the profile that colour codes give for Display P3", async (t) => {
  const p3 = profileFromCodes({ primaries: 12, transfer: 13 }, "in", {});
  const red = pixel("rgb8", Uint8Array.of(255, 0, 0))
    .profile(rgb(1))
    .profile(p3);
  t.true(largestDifference(await samplesOf(red), [234, 51, 35]) <= 1);
});

test("Little CMS is held to the Memory limit", async (t) => {
  const frugal = createPixelwright([plugin, metadata], { limits: { memory: 1e6 } });
  const image = fromSamples({ width: 1, height: 1, layout: LAYOUTS.rgb8 }, new Uint8Array(3));
  await t.throwsAsync(frugal.read(image).profile(rgb(1, 2e7)).profile(rgb(2)).info(), { code: "limit" });
});
