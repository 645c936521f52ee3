import { createPixelwright } from "@pixelwright/core";
import { framesOf, LAYOUTS, makePicture, testCoder } from "@pixelwright/testkit";
import test from "ava";
import mpc from "../dist/index.js";

const { read } = createPixelwright([mpc]);
const section = (text) => text.padEnd(Math.ceil(text.length / 16) * 16, "\0");
const DESCRIPTION =
  '{"width":2,"height":1,"layout":{"model":"palette","sample":"u16","alpha":true},"depth":8,' +
  '"palette":{"colors":2,"sample":"u8"},"profiles":{"icc":3},"attributes":{"label":"old"},"metadata":{"delay":5}}';
/** Files like this one exist, so it must always be readable. */
const VERSION_1 = Buffer.from(
  [
    `\x89PWMPC\r\n\x01\0\0\0${String.fromCharCode(DESCRIPTION.length)}\0\0\0`,
    DESCRIPTION,
    "\x01\x02\x03\x04\x05\x06\x07\x08",
    "abc",
    "\x01\0\0\0",
  ]
    .map(section)
    .join(""),
  "latin1",
);

testCoder(test, mpc, { keeps: Object.keys(LAYOUTS), samples: [VERSION_1] });

test("reads version 1", async (t) => {
  const [{ samples, palette, metadata }] = await framesOf(read(VERSION_1));
  t.deepEqual(samples, Uint16Array.of(1, 0));
  t.deepEqual([...palette], [1, 2, 3, 4, 5, 6, 7, 8]);
  t.deepEqual(
    [metadata.delay, metadata.attributes.get("label"), [...metadata.profiles.get("icc")]],
    [5, "old", [97, 98, 99]],
  );
});

test("keeps another colour space as it is", async (t) => {
  const metadata = { colorspace: "HSL", page: { width: 9, height: 8, x: -1, y: 2 } };
  t.like(await read(await read(makePicture({ metadata })).toBuffer("mpc")).info(), metadata);
});

test("refuses a later version, and GraphicsMagick's own caches, by name", async (t) => {
  await t.throwsAsync(read(Buffer.from(VERSION_1).fill(2, 8, 9)).info(), {
    code: "unsupported",
    message: /version 1, found 2/,
  });
  await t.throwsAsync(read(Buffer.from("id=MagickCache  quantum-depth=16\n")).info(), {
    code: "unsupported",
    message: /MIFF/,
  });
});
