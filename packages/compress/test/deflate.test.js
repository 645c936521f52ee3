import zlib from "node:zlib";
import { Engine } from "@pixelwright/core";
import { nodeHost } from "@pixelwright/node";
import { fuzzParser, seededRandom } from "@pixelwright/testkit";
import test from "ava";
import { adler32, crc32, Deflate } from "../dist/index.js";

const WRAPPERS = {
  zlib: [zlib.deflateSync, zlib.inflateSync],
  gzip: [zlib.gzipSync, zlib.gunzipSync],
  raw: [zlib.deflateRawSync, zlib.inflateRawSync],
};
const sample = (length) => Buffer.from(Uint8Array.from({ length }, (_, at) => Math.imul(at, at >> 5) >> 9));
const LARGE = sample(300_000);

/** Pieces that share one buffer, as lent chunks may. */
function* lent(bytes, size) {
  const piece = new Uint8Array(size);
  for (let at = 0; at < bytes.length; at += size) yield piece.subarray(0, bytes.copy(piece, 0, at, at + size));
}

async function gather(chunks, parts = []) {
  for await (const chunk of chunks) parts.push(chunk);
  return Buffer.concat(parts);
}

test("checksums have their published check values", (t) => {
  t.is(crc32(Buffer.from("6789"), crc32(Buffer.from("12345"))), 0xcbf43926);
  t.is(adler32(Buffer.from("Wikipedia")), 0x11e60398);
});

test("the automatic strategy keeps to runs on noise, and searches where data repeats", async (t) => {
  const deflate = await new Engine([nodeHost()]).job((context) => context.use(Deflate));
  const random = seededRandom(1);
  const noise = Uint8Array.from({ length: 2 ** 18 }, () => random() * 16);
  const tiled = noise.map((_, at) => noise[at % 5000]);
  for (const [bytes, strategy] of [
    [noise, "rle"],
    [tiled, "default"],
  ]) {
    const packed = Buffer.from(await deflate.deflate(bytes, { strategy: "auto" }));
    t.true(packed.equals(await deflate.deflate(bytes, { strategy })), strategy);
    t.true(zlib.inflateSync(packed).equals(bytes));
  }
});

for (const [host, plugins] of Object.entries({ portable: [], node: [nodeHost()] })) {
  const service = new Engine(plugins).job((context) => context.use(Deflate));

  for (const [wrapper, [pack, unpack]] of Object.entries(WRAPPERS)) {
    test(`${host}: exchanges ${wrapper} data with zlib`, async (t) => {
      const deflate = await service;
      for (const [bytes, level] of [[sample(0)], [sample(5), 9], [LARGE, 0], [LARGE, 1], [sample(2 ** 18), 4]]) {
        const options = { wrapper, level, limit: bytes.length };
        t.true(bytes.equals(unpack(await gather(deflate.deflateStream(lent(bytes, 50_000), options)))));
        const padded = Buffer.concat([pack(bytes, { level }), Buffer.alloc(3)]);
        t.true(bytes.equals(await gather(deflate.inflateStream(lent(padded, 5001), options))));
        t.true(bytes.equals(await deflate.inflate(padded, options)));
      }
    });
  }

  test(`${host}: reads every member of a gzip file`, async (t) => {
    const members = Buffer.concat([zlib.gzipSync("one "), zlib.gzipSync("two")]);
    t.is(
      String(await gather((await service).inflateStream(lent(members, 1), { wrapper: "gzip", limit: 9 }))),
      "one two",
    );
  });

  test(`${host}: holds output to the limit`, async (t) => {
    const deflate = await service;
    const bomb = zlib.deflateSync(Buffer.alloc(4_000_000));
    await t.throwsAsync(deflate.inflate(bomb, { limit: 10 }), { code: "corrupt", message: /at most 10 bytes/ });
    t.deepEqual(await deflate.inflate(bomb, { limit: 10, excess: "ignore" }), new Uint8Array(10));
  });

  test.serial(`${host}: mutated gzip data ends in a result or a typed error`, async (t) => {
    const parse = async (input) => (await service).inflate(input, { wrapper: "gzip", limit: 4000 });
    await t.notThrowsAsync(fuzzParser(`${host} gzip`, { samples: [zlib.gzipSync(sample(500))], parse, mutations: 80 }));
  });

  test(`${host}: reports damage, after giving what precedes a cut`, async (t) => {
    const deflate = await service;
    const packed = zlib.deflateSync(LARGE);
    const options = { limit: LARGE.length };
    const parts = [];
    await t.throwsAsync(gather(deflate.inflateStream([packed.subarray(0, -2)], options), parts), { code: "truncated" });
    t.true(LARGE.equals(Buffer.concat(parts)));
    packed[packed.length - 1] ^= 1;
    await t.throwsAsync(deflate.inflate(packed, options), { code: "corrupt" });
  });
}

test("the portable engine never refers to bytes before the start, nor writes past its final block", async (t) => {
  const deflate = await new Engine([]).job((context) => context.use(Deflate));
  const random = seededRandom(1);
  for (const level of [0, 1, 6, 9]) {
    for (const length of [0, 1, 65_535, 131_070, 140_000]) {
      const sparse = Uint8Array.from({ length }, () => (random() < 0.02 ? random() * 4 : 0));
      t.true(zlib.inflateSync(await deflate.deflate(sparse, { level })).equals(sparse), `${length} at ${level}`);
    }
  }
});
