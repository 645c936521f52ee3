import { deflateSync } from "node:zlib";
import { ByteWriter, createPixelwright } from "@pixelwright/core";
import { samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import xcf from "../dist/index.js";

const { read } = createPixelwright([xcf]);
const TYPE = { rgb: 0, gray: 2, grayAlpha: 3, indexed: 4 };
const PIXEL_BYTES = [3, 4, 1, 2, 1, 2];
const PROPERTY = { opacity: 6, mode: 7, visible: 8, offsets: 15, group: 29, path: 30 };

/** A canvas of 2x1, with layers from the top down. Each has one tile, and properties that are lists of words. */
function file({ base = 1, compression = 0, colormap }, ...layers) {
  const out = new ByteWriter().latin1("gimp xcf v003\0").u32(2).u32(1).u32(base).u32(17).u32(1).u8(compression);
  if (colormap) {
    out
      .u32(1)
      .u32(4 + colormap.length)
      .u32(colormap.length / 3)
      .bytes(colormap);
  }
  out.fill(8);
  const pointer = () => {
    const at = out.u32(0).length - 4;
    return () => out.toBytes().set(new ByteWriter().u32(out.length).toBytes(), at);
  };
  const hierarchy = (width, pixelBytes, tile) => {
    out
      .u32(width)
      .u32(1)
      .u32(pixelBytes)
      .u32(out.length + 8)
      .u32(0);
    out
      .u32(width)
      .u32(1)
      .u32(out.length + 8)
      .u32(0)
      .bytes(tile);
  };
  const starts = layers.map(pointer);
  out.fill(8);
  for (const [index, { type = TYPE.gray, width = 2, tile = [], mask, ...properties }] of layers.entries()) {
    starts[index]();
    out.u32(width).u32(1).u32(type).u32(0);
    for (const [name, values] of Object.entries(properties)) {
      out.u32(PROPERTY[name]).u32(4 * values.length);
      for (const value of values) out.u32(value);
    }
    out.fill(8);
    const [startPixels, startMask] = [pointer(), pointer()];
    startPixels();
    hierarchy(width, PIXEL_BYTES[type], tile);
    if (!mask) continue;
    startMask();
    out
      .u32(width)
      .u32(1)
      .u32(0)
      .fill(8)
      .u32(out.length + 4);
    hierarchy(width, 1, mask);
  }
  return out.toBytes();
}

const flattened = (...parts) => samplesOf(read(file(...parts)));
const runs = file({ base: 0, compression: 1 }, { type: TYPE.rgb, tile: [1, 9, 254, 1, 2, 127, 0, 2, 7] });

testCoder(test, xcf, { samples: [runs, file({}, { tile: [1, 2], mask: [3, 4] }, { tile: [5, 6] })] });

test("reads run-length and zlib tiles", async (t) => {
  t.deepEqual(await samplesOf(read(runs)), [9, 1, 7, 9, 2, 7]);
  t.deepEqual(await flattened({ compression: 2 }, { tile: deflateSync(Uint8Array.of(4, 5)) }), [4, 5]);
});

test("honours offsets, opacity, masks and visibility", async (t) => {
  const below = { tile: [100, 100] };
  t.deepEqual(await flattened({}, { width: 1, tile: [200], offsets: [1, 0], opacity: [51] }, below), [100, 120]);
  t.deepEqual(await flattened({}, { tile: [200, 200], mask: [255, 0] }, below), [200, 100]);
  t.deepEqual(await flattened({}, { tile: [200, 200], visible: [0] }, below), [100, 100]);
});

test("old modes mix on sRGB's curve, and the current normal mode in linear light", async (t) => {
  t.deepEqual(await flattened({}, { tile: [51, 255], mode: [3] }, { tile: [100, 100] }), [20, 100]);
  t.deepEqual(
    await flattened({}, { type: TYPE.grayAlpha, tile: [255, 128, 255, 0], mode: [28] }, { tile: [0, 0] }),
    [188, 0],
  );
});

test("a group is drawn by itself, and hides its members with it", async (t) => {
  const members = [
    { tile: [200, 0], path: [0, 0] },
    { tile: [9, 9], path: [0, 1] },
  ];
  t.deepEqual(await flattened({}, { group: [], opacity: [51] }, ...members, { tile: [100, 100] }), [120, 80]);
  t.deepEqual(await flattened({}, { group: [], visible: [0] }, ...members, { tile: [100, 100] }), [100, 100]);
});

test("indexed layers cover or do not, whatever their mode", async (t) => {
  const layers = [
    { type: TYPE.indexed, tile: [1, 1], mode: [7], mask: [128, 127] },
    { type: TYPE.indexed, tile: [0, 0] },
  ];
  t.deepEqual(await flattened({ base: 2, colormap: [1, 2, 3, 4, 5, 6] }, ...layers), [4, 5, 6, 1, 2, 3]);
});

test("refuses a mode that it lacks", async (t) => {
  await t.throwsAsync(flattened({}, { tile: [0, 0], mode: [24] }), { code: "unsupported", message: /mode 24/ });
});
