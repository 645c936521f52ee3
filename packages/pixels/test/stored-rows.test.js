import { ByteSource, createPixelwright, definePlugin, Image, MemorySink } from "@pixelwright/core";
import test from "ava";
import {
  fromSamples,
  packPalette,
  readAll,
  readRows,
  toBilevel,
  toPalette,
  unpackPalette,
  writeRows,
} from "../dist/index.js";

const shapeOf = (model, width, height) => ({ width, height, layout: { model, sample: "u8", alpha: false } });
const imageOf = (shape, samples) => fromSamples(shape, Uint8Array.from(samples));
const dot = definePlugin({
  name: "dot",
  formats: [{ name: "DOT", description: "One pixel", read: true }],
  load: async () => ({
    default: {
      read: async function* () {
        yield imageOf(shapeOf("gray", 1, 1), [0]);
      },
    },
  }),
});
const inJob = (work) =>
  createPixelwright([dot])
    .read(Uint8Array.of(0), { format: "dot" })
    .withImages((_, context) => work(context));
const RGB = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

for (const [format, shape, samples, stored] of [
  [{ bits: 8, bgr: true, bottomUp: true, align: 4 }, shapeOf("rgb", 1, 2), RGB.slice(0, 6), [6, 5, 4, 0, 3, 2, 1, 0]],
  [{ bits: 8, planar: "row" }, shapeOf("rgb", 2, 2), RGB, [1, 4, 2, 5, 3, 6, 7, 10, 8, 11, 9, 12]],
  [{ bits: 8, planar: "image" }, shapeOf("rgb", 2, 2), RGB, [1, 4, 7, 10, 2, 5, 8, 11, 3, 6, 9, 12]],
  [{ bits: 1, inverted: true }, shapeOf("gray", 3, 1), [0, 0, 255], [0b11000000]],
  [{ bits: 1, inverted: true, lowBitFirst: true }, shapeOf("gray", 3, 1), [0, 0, 255], [0b011]],
]) {
  test(`reads and writes rows stored as ${JSON.stringify(format)}`, (t) =>
    inJob(async (context) => {
      const bands = readRows(ByteSource.of("rows", Uint8Array.from(stored)), 0, shape, format);
      t.deepEqual([...(await readAll(new Image({ ...shape, bands }), context))], samples);
      const sink = new MemorySink();
      await writeRows(imageOf(shape, samples), sink, format, context);
      t.deepEqual([...sink.toBytes()], stored);
    }));
}

test("an index with no entry is refused", async (t) => {
  const shape = { ...shapeOf("palette", 2, 1), palette: unpackPalette(Uint8Array.of(1, 2, 3), "rgb") };
  const bands = readRows(ByteSource.of("rows", Uint8Array.of(0x01)), 0, shape, { bits: 4 });
  await t.throwsAsync(
    inJob((context) => readAll(new Image({ ...shape, bands }), context)),
    { code: "corrupt" },
  );
});

test("colour tables may be in any order", (t) => {
  const palette = unpackPalette(Uint8Array.of(3, 2, 1, 9, 6, 5, 4, 9), "bgrx");
  t.deepEqual([...palette], [1, 2, 3, 255, 4, 5, 6, 255]);
  t.deepEqual([...packPalette(palette, "rgb", { count: 3, planar: true })], [1, 4, 0, 2, 5, 0, 3, 6, 0]);
});

test("an image with few enough colours needs no quantizer", (t) =>
  inJob(async (context) => {
    const image = imageOf(shapeOf("rgb", 3, 1), [255, 255, 255, 0, 0, 0, 255, 255, 255]);
    const indexed = await toPalette(image, { colors: 2 }, context);
    t.deepEqual([...indexed.palette], [255, 255, 255, 255, 0, 0, 0, 255]);
    t.deepEqual([...(await readAll(indexed, context))], [0, 1, 0]);
    t.deepEqual([...(await readAll(await toBilevel(image, context), context))], [255, 0, 255]);
    await t.throwsAsync(toPalette(image, { colors: 1 }, context), { message: /quantizer/ });
  }));
