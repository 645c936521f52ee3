// Small files that claim, or expand to, far more than they should.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { deflateSync, gzipSync } from "node:zlib";
import { ByteWriter } from "@pixelwright/core";
import { hex, makePicture } from "@pixelwright/testkit";
import test from "ava";
import { configure } from "pixelwright";
import { BOMBS, chunk, DUDS, png } from "./support/bombs.js";
import { temporaryFolder } from "./support/folders.js";

const MEBIBYTE = 2 ** 20;
const { read, run } = configure({ limits: { threads: 1 }, policy: { documentFiles: true } });
const small = async (format) =>
  Buffer.from(await read(makePicture({ width: 8, height: 8, layout: "gray8" })).toBuffer(format));

/** For each format, a file with the data of a few pixels that says it is `side` pixels square. */
const LIARS = {
  png: (side) => png(side, chunk("IDAT", deflateSync(Buffer.alloc(72)))),
  async jpeg(side) {
    const file = await small("jpeg");
    const frame = file.indexOf(hex("ffc0"));
    for (const at of [5, 7]) file.writeUInt16BE(side, frame + at);
    return file;
  },
  gif(side) {
    const size = Buffer.alloc(4);
    for (const at of [0, 2]) size.writeUInt16LE(side, at);
    return Buffer.concat([
      hex("474946383961"),
      size,
      hex("800000 000000ffffff 2c00000000"),
      size,
      hex("00 02024401 00 3b"),
    ]);
  },
  async bmp(side) {
    const file = await small("bmp");
    for (const at of [18, 22]) file.writeInt32LE(side, at);
    return file;
  },
  tiff(side) {
    const PACK_BITS = 32773;
    const fields = { 256: side, 257: side, 258: 8, 259: PACK_BITS, 262: 1, 273: 8, 279: 2 };
    const file = new ByteWriter().bytes(hex("4d4d002a 0000000a 8100")).u16(Object.keys(fields).length);
    for (const [tag, value] of Object.entries(fields)) file.u16(Number(tag)).u16(4).u32(1).u32(value);
    return file.u32(0).toBytes();
  },
};

for (const [format, liar] of Object.entries(LIARS)) {
  test(`${format}: a size over the limit is refused from the header`, async (t) => {
    const error = await t.throwsAsync(read(await liar(60_000)).info());
    t.regex(error.code, /limit|truncated/);
  });

  test(`${format}: a size within the limit is refused for want of data`, async (t) => {
    const error = await t.throwsAsync(read(await liar(16_000)).toBuffer("pgm"));
    t.regex(error.code, /corrupt|truncated|limit/);
  });
}

test("bmp: runs that end at once do not make a huge blank picture", async (t) => {
  const header = "424d 00000000 00000000 3e000000 28000000 803e0000 803e0000 0100 0800 01000000 02000000";
  const file = hex(`${header} 00000000 00000000 02000000 00000000 00000000 ffffff00 0001`);
  await t.throwsAsync(read(file).info(), { message: /too many pixels/ });
});

test("gif: frames past the limit are refused", async (t) => {
  const frame = "2c 0000 0000 0100 0100 00 02024401 00";
  const file = hex(`474946383961 0100 0100 800000 000000ffffff ${frame.repeat(20)} 3b`);
  await t.throwsAsync(
    configure({ limits: { threads: 1, frames: 5 } })
      .read(file)
      .info(),
    { code: "limit" },
  );
});

test("png: text that expands without end is left out with a warning", async (t) => {
  const text = chunk("zTXt", Buffer.concat([Buffer.from("a\0\0"), deflateSync(Buffer.alloc(40 * MEBIBYTE))]));
  const { stderr } = await run(["identify", "-"], {
    stdin: png(8, text, chunk("IDAT", deflateSync(Buffer.alloc(72)))),
  });
  t.regex(stderr, /zTXt chunk is left out/);
});

test("a compressed file that expands a thousandfold is refused before the Memory limit", async (t) => {
  const folder = temporaryFolder();
  const file = path.join(folder, "bomb.ppm.gz");
  writeFileSync(file, Buffer.concat(new Array(200).fill(gzipSync(Buffer.alloc(MEBIBYTE)))));
  t.regex((await run(["identify", file])).stderr, /expands more than 500 times; .* -limit Read/);
  t.regex((await run(["identify", "-limit", "Read", "1MB", file])).stderr, /over the Read limit/);
});

/** A bomb that goes off takes minutes, or all memory. */
function detonate(title, make) {
  const options = { format: title.split(":")[0], signal: AbortSignal.timeout(60_000), onWarning() {} };
  return read(Buffer.from(make()), options).withImages(async (images) => {
    for (const image of images) for await (const _ of image.bands());
    return images.length;
  });
}

for (const [title, [make, message]] of Object.entries(BOMBS)) {
  test.serial(`${title} is refused`, (t) =>
    t.throwsAsync(detonate(title, make), { name: "PixelwrightError", message }),
  );
}

for (const [title, [make, frames]] of Object.entries(DUDS)) {
  test.serial(`${title} is read`, async (t) => t.is(await detonate(title, make), frames));
}

test("msl: a comment that doubles is refused", async (t) => {
  const stdin = `<image size="1x1"><comment>ab</comment>${"<comment>%c%c</comment>".repeat(40)}</image>`;
  t.regex((await run(["conjure", "-"], { stdin })).stderr, /may add at most \d+ characters/);
});
