import test from "ava";
import { fromSamples, readAll, withoutPalette } from "../dist/index.js";
import { inJob, sampleAt } from "./helpers.js";

const palette = Uint8Array.from({ length: 251 * 4 }, (_, at) => (at * 37) % 256);

test("indexes become their entries, by the kernel and by plain code, at any length", async (t) => {
  for (const [width, height] of [
    [1, 1],
    [7, 3],
    [259, 301],
  ]) {
    const indexes = Uint8Array.from({ length: width * height }, (_, at) => sampleAt(at % width, at >> 3, 0));
    for (const alpha of [false, true]) {
      const image = fromSamples({ width, height, layout: { model: "palette", sample: "u8", alpha }, palette }, indexes);
      const expected = Buffer.concat([...indexes].map((index) => palette.subarray(4 * index, 4 * index + 3 + alpha)));
      t.true(expected.equals(await inJob((context) => readAll(withoutPalette(image), context))));
      t.true(expected.equals(await inJob((context) => readAll(withoutPalette(image, context), context))));
    }
  }
});
