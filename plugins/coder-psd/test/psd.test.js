import { execFileSync } from "node:child_process";
import { deflateSync } from "node:zlib";
import { ByteWriter, createPixelwright } from "@pixelwright/core";
import { framesOf, makePicture, samplesOf, testCoder, testWith } from "@pixelwright/testkit";
import test from "ava";
import { temporaryFolder } from "../../../test/support/folders.js";
import psd from "../dist/index.js";

const { read } = createPixelwright([psd]);
const MODE = { bitmap: 0, gray: 1, indexed: 2, cmyk: 4, multichannel: 7, lab: 9 };
const bytes = () => new ByteWriter();
const section = (data) => bytes().u32(data.length).bytes(data).toBytes();
const resource = (id, value) => bytes().latin1("8BIM").u16(id).u16(0).bytes(section(value)).toBytes();
const raw = (...samples) => [0, 0, ...samples];

/** A document of one row. */
function document({
  mode = MODE.gray,
  bits = 8,
  channels = 1,
  width = 2,
  table = [],
  resources = [],
  layers = [],
  merged,
}) {
  const file = bytes().latin1("8BPS").u16(1).fill(6).u16(channels).u32(1).u32(width).u16(bits).u16(mode);
  return file.bytes(section(table)).bytes(section(resources)).bytes(section(layers)).bytes(merged).toBytes();
}

/** One layer of 2x1 at +3+4, with channels as `[id, data]`. */
function layerInfo(channels, { opacity = 255, flags = 0, mask = [] } = {}) {
  const info = bytes().u16(1).u32(4).u32(3).u32(5).u32(5).u16(channels.length);
  for (const [id, data] of channels) info.u16(id).u32(data.length);
  info.latin1("8BIMmul ").bytes([opacity, 0, flags, 0]);
  info.bytes(section(bytes().bytes(section(mask)).u32(0).latin1("\x03sky").toBytes()));
  for (const [, data] of channels) info.bytes(data);
  return section(info.toBytes());
}

const mask = bytes().u32(4).u32(4).u32(5).u32(5).bytes([255, 0, 0, 0]).toBytes();
const masked = document({
  layers: layerInfo(
    [
      [-1, raw(255, 200)],
      [0, raw(10, 20)],
      [-2, raw(51)],
    ],
    { opacity: 51, flags: 2, mask },
  ),
  merged: raw(1, 2),
});

testCoder(test, psd, {
  keeps: ["gray8", "rgb8", "rgb16", "cmyk8"],
  // The merged picture lies on white, which costs faint pixels their precision.
  layouts: ["gray8", "gray16", "rgb8", "rgb16", "cmyk8", "palette8"],
  variants: [{ compress: "None" }],
  formats: { PSD: { samples: [masked] } },
});

test("a layer has its place and name, and an alpha that takes in its mask and opacity", async (t) => {
  const [merged, layer] = await framesOf(read(masked));
  t.deepEqual([...merged.samples], [1, 2]);
  t.deepEqual([...layer.samples], [10, 51, 20, 8]);
  t.deepEqual(layer.metadata.page, { x: 3, y: 4, width: 2, height: 1 });
  t.deepEqual(Object.fromEntries(layer.metadata.attributes), {
    label: "sky",
    "psd:blend-mode": "mul",
    "psd:hidden": "true",
  });
});

test("finds 16-bit layers in their tagged block, and undoes prediction", async (t) => {
  const predicted = [0, 3, ...deflateSync(Uint8Array.of(0x01, 0xff, 0x00, 0x02))];
  const layers = bytes()
    .u32(0)
    .u32(0)
    .latin1("8BIMLr16")
    .bytes(layerInfo([[0, predicted]]))
    .toBytes();
  const file = document({ bits: 16, layers, merged: raw(0, 0, 0, 0) });
  t.deepEqual(await samplesOf(read(file, { frames: [1] })), [0x01ff, 0x0201]);
});

test("inks and bitmaps are stored inverted", async (t) => {
  t.deepEqual(
    await samplesOf(read(document({ mode: MODE.cmyk, channels: 4, width: 1, merged: raw(255, 0, 250, 5) }))),
    [0, 255, 5, 250],
  );
  t.deepEqual(await samplesOf(read(document({ mode: MODE.bitmap, bits: 1, merged: raw(0x80) }))), [0, 255]);
});

test("an indexed picture has its transparent entry", async (t) => {
  const table = Array.from({ length: 768 }, (_, at) => at >> 8);
  const [{ palette }] = await framesOf(
    read(document({ mode: MODE.indexed, table, resources: resource(1047, [0, 1]), merged: raw(0, 1) })),
  );
  t.deepEqual([...palette.slice(0, 8)], [0, 1, 2, 255, 0, 1, 2, 0]);
});

test("the white matte is removed only where there is one", async (t) => {
  t.deepEqual(await samplesOf(read(document({ channels: 2, merged: raw(224, 9, 51, 255) }))), [100, 51, 9, 255]);
  t.deepEqual(await samplesOf(read(document({ channels: 2, merged: raw(100, 9, 51, 255) }))), [100, 51, 9, 255]);
});

test("a saved selection is not transparency", async (t) => {
  const file = document({ channels: 2, resources: resource(1006, [1, 65]), merged: raw(7, 8, 0, 0) });
  t.deepEqual(await samplesOf(read(file)), [7, 8]);
});

test("Lab becomes sRGB, in which a lightness of 50 is 119", async (t) => {
  const file = document({ mode: MODE.lab, channels: 3, merged: raw(128, 255, 128, 128, 128, 128) });
  t.deepEqual(await samplesOf(read(file)), [119, 119, 119, 255, 255, 255]);
});

test("refuses the Multichannel mode by name", async (t) => {
  const file = document({ mode: MODE.multichannel, merged: raw() });
  await t.throwsAsync(read(file).info(), { code: "unsupported", message: /Multichannel/ });
});

test("a transparent picture is kept whole in a layer, with its name and resolution", async (t) => {
  const resolution = { x: 300, y: 150, unit: "inch" };
  const picture = makePicture({
    width: 9,
    height: 5,
    layout: "rgba8",
    metadata: { resolution, attributes: new Map([["label", "空"]]) },
  });
  const [, layer] = await framesOf(read(await read(picture).toBuffer("psb")));
  t.deepEqual([...layer.samples], await samplesOf(picture));
  t.is(layer.metadata.attributes.get("label"), "空");
  t.deepEqual(layer.metadata.resolution, resolution);
});

testWith(test, "ffmpeg")("FFmpeg reads what is written", async (t) => {
  const picture = makePicture({ width: 9, height: 5, layout: "rgb8" });
  // It cannot read this format from a pipe.
  const folder = temporaryFolder({ "in.psd": await read(picture).toBuffer("psd") });
  const words = "-v error -i in.psd -f rawvideo -pix_fmt rgb24 -".split(" ");
  t.deepEqual([...execFileSync("ffmpeg", words, { cwd: folder })], await samplesOf(picture));
});
