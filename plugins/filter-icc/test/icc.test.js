import { createPixelwright } from "@pixelwright/core";
import metadata from "@pixelwright/filter-metadata";
import { fromSamples } from "@pixelwright/pixels";
import { framesOf, LAYOUTS, largestDifference } from "@pixelwright/testkit";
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
