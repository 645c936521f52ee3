import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { createPixelwright, Engine } from "@pixelwright/core";
import { nodeHost } from "@pixelwright/node";
import { fromSamples } from "@pixelwright/pixels";
import { framesOf, samplesOf, testCoder } from "@pixelwright/testkit";
import test from "ava";
import { temporaryFolder } from "../../../test/support/folders.js";
import raw from "../dist/index.js";

const { read } = createPixelwright([raw]);
const sizeOf = ({ width, height }) => `${width}x${height}`;
const layout = { model: "rgb", sample: "u8", alpha: true };
const picture = fromSamples({ width: 2, height: 1, layout }, Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8));
const opaque = { layouts: ["gray8", "rgb8", "rgb16", "rgb32", "cmyk8", "palette8"] };
const oneChannel = { ...opaque, roundTrip: false, samples: [new Uint8Array(19 * 11)] };

testCoder(test, raw, {
  settings: (image) => ({ size: sizeOf(image), depth: image.depth }),
  formats: {
    RGB: {
      ...opaque,
      keeps: ["rgb8", "rgb16"],
      variants: [{ interlace: "Line" }, { interlace: "Plane", endian: "LSB" }],
    },
    GRAY: opaque,
    CMYK: opaque,
    MONO: { content: "bilevel" },
    MAP: { content: "bilevel", noticesCuts: false },
    ...Object.fromEntries([..."RGBCMYKO"].map((name) => [name, oneChannel])),
  },
});

for (const [format, settings, bytes] of [
  ["rgb", {}, [1, 2, 3, 5, 6, 7]],
  ["rgba", { interlace: "Plane" }, [1, 5, 2, 6, 3, 7, 4, 8]],
  ["g", { depth: 16 }, [2, 2, 6, 6]],
  ["o", {}, [4, 8]],
]) {
  test(`writes ${format} with ${JSON.stringify(settings)}`, async (t) => {
    t.deepEqual([...(await read(picture).toBuffer(format, settings))], bytes);
  });
}

test("skips the offset, and follows the byte order", async (t) => {
  const frames = await framesOf(read(Buffer.of(9, 1, 2, 3, 4), { format: "gray", size: "1x1+1", endian: "LSB" }));
  t.deepEqual(
    frames.map(({ samples }) => samples[0]),
    [0x0201, 0x0403],
  );
});

test("a bitmap starts at the lowest bit", async (t) => {
  t.deepEqual(await samplesOf(read(Buffer.of(0b110), { format: "mono", size: "3x1" })), [0, 255, 255]);
});

test("asks for a size", (t) =>
  t.throwsAsync(read(Buffer.of(1), { format: "gray" }).info(), { code: "usage", message: /-size/ }));

test("Partition uses a file for each channel, and no other", async (t) => {
  const folder = temporaryFolder();
  const file = { path: path.join(folder, "picture.rgba") };
  await new Engine([raw, nodeHost()]).job(async (job) => {
    const context = job.with({ interlace: "Partition", size: "2x1" });
    await context.run([{ step: "write", to: file }], [picture]);
    t.deepEqual(readdirSync(folder).sort(), ["picture.A", "picture.B", "picture.G", "picture.R"]);
    t.deepEqual([...readFileSync(path.join(folder, "picture.G"))], [2, 6]);
    const [image] = await context.run([{ step: "read", from: file }]);
    t.deepEqual(await samplesOf(image), await samplesOf(picture));
  });
});
