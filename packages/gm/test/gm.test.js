// Drives the npm package `gm`, unchanged, against our command.
import { execFile } from "node:child_process";
import { createReadStream, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import test from "ava";
import jpeg from "jpeg-js";
import { gmPath } from "../dist/index.js";
import { ask, folder, gm } from "./helpers.js";

/** 32x16, red on the left and blue on the right, with an EXIF orientation of 6. */
function turnedPhoto() {
  const pixels = Array.from({ length: 32 * 16 }, (_, at) => (at % 32 < 16 ? [255, 0, 0, 255] : [0, 0, 255, 255]));
  const { data } = jpeg.encode({ width: 32, height: 16, data: Buffer.from(pixels.flat()) }, 95);
  const exif = "\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
  return Buffer.concat([data.subarray(0, 2), Buffer.from(exif, "latin1"), data.subarray(2)]);
}

const photo = path.join(folder, "photo.jpg");
writeFileSync(photo, turnedPhoto());

const sizeOf = (bytes) => {
  const { width, height } = jpeg.decode(bytes);
  return [width, height];
};

test("size", async (t) => {
  t.deepEqual(await ask(gm(photo), "size"), { width: 32, height: 16 });
});

test("identify", async (t) => {
  const data = await ask(gm(photo), "identify");
  t.like(data, { format: "JPEG", size: { width: 32, height: 16 }, depth: 8, Orientation: "RightTop" });
  t.is(data.Compression, "JPEG");
  t.regex(data["Channel Statistics"].Red.Mean, /^\d+\.\d\d \(0\.(49|50)\d\d\)$/);
});

test("resize to a file, with the quotes that it puts round profiles and comments", async (t) => {
  const output = path.join(folder, "small.jpg");
  await ask(gm(photo).resize(16, 16).quality(90).density(300, 300).noProfile().comment("%wx%h"), "write", output);
  const written = readFileSync(output);
  t.deepEqual(sizeOf(written), [16, 8]);
  t.false(written.includes("Exif"));
  t.true(written.includes('"16x8"'));
});

test("streams", async (t) => {
  t.deepEqual(sizeOf(await buffer(gm(createReadStream(photo), "photo.jpg").resize(8).stream("jpg"))), [8, 4]);
});

test("buffers", async (t) => {
  const png = await ask(gm(readFileSync(photo)).crop(5, 7, 1, 1), "toBuffer", "PNG");
  t.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)], ["PNG", 5, 7]);
});

test("auto-orient", async (t) => {
  const { width, height, data } = jpeg.decode(await ask(gm(photo).autoOrient(), "toBuffer", "JPEG"));
  t.deepEqual([width, height], [16, 32]);
  t.true(data[0] > 200 && data.at(-2) > 200, "red is at the top and blue at the bottom");
});

test("an error reaches the caller", async (t) => {
  await t.throwsAsync(ask(gm(path.join(folder, "missing.jpg")), "size"), { message: /gm: .*missing\.jpg/ });
});

test("the example in the docs finds the command with nothing on the PATH but Node", async (t) => {
  const page = readFileSync(new URL("../../../docs/compatibility.md", import.meta.url), "utf8");
  const [, example] = /^```js\n(.*?)^```/ms.exec(page);
  const modules = path.join(folder, "node_modules");
  mkdirSync(path.join(modules, ".bin"), { recursive: true });
  symlinkSync(gmPath, path.join(modules, ".bin/gm"));
  symlinkSync(path.resolve(import.meta.dirname, "../node_modules/gm"), path.join(modules, "gm"), "junction");
  const env = { PATH: path.dirname(process.execPath) };
  const { stdout } = await promisify(execFile)(process.execPath, ["--eval", example], { cwd: folder, env });
  t.is(stdout, "{ width: 32, height: 16 }\n");
});
