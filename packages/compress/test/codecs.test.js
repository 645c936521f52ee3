import { readFileSync } from "node:fs";
import { fuzzParser } from "@pixelwright/testkit";
import test from "ava";
import fc from "fast-check";
import * as compress from "../dist/index.js";

const { BitReader, BitWriter, CcittDecoder, CcittEncoder, LzwDecoder, LzwEncoder, transformBytes } = compress;

const hex = (text) => Buffer.from(text.replaceAll(" ", ""), "hex");
const run = (codec, bytes, limit) => Buffer.from(transformBytes(codec, Buffer.from(bytes), limit));
const QUICK = { seed: 5, numRuns: 20 };

async function runInChunks(codec, bytes, size) {
  // One buffer is reused for every chunk, as a lender may do.
  function* chunks(lent = new Uint8Array(size)) {
    for (let at = 0; at < bytes.length; at += size) yield lent.subarray(0, bytes.copy(lent, 0, at, at + size));
  }
  const pieces = [];
  for await (const piece of compress.transformChunks(codec, chunks())) pieces.push(Buffer.from(piece));
  return Buffer.concat(pieces);
}

const runs = fc
  .array(fc.tuple(fc.uint8Array({ minLength: 1, maxLength: 40 }), fc.nat(700)), { maxLength: 12 })
  .map((parts) => Buffer.concat(parts.flatMap(([noise, count]) => [noise, Buffer.alloc(count, noise[0])])));

const classes = { ...compress };
const pair = (name, options) => [
  () => new classes[`${name}Encoder`](options),
  () => new classes[`${name}Decoder`](options),
];
const SCHEMES = {
  ASCII85: pair("Ascii85"),
  LZW: pair("Lzw"),
  "LZW, low bit first": pair("Lzw", { order: "low-first" }),
  PackBits: pair("PackBits", { endMarker: true }),
  "PackBits of triples": pair("PackBits", { unit: 3 }),
  "run-length": pair("RunLength", { unit: 3 }),
  "CCITT Huffman": pair("Ccitt", { scheme: "huffman", columns: 48, alignment: 16 }),
  "Group 3": pair("Ccitt", { scheme: "group3", columns: 48, alignment: 8 }),
  "Group 3 2D": pair("Ccitt", { scheme: "group3-2d", columns: 48 }),
  "Group 4": pair("Ccitt", { scheme: "group4", columns: 48 }),
  bzip2: [() => compress.bzip2Encoder(1), compress.bzip2Decoder],
};

const ROSES = Buffer.from("a rose is a rose, a rose".repeat(3));
const MOST_BYTES = 4000;

function fuzz(name, makeSample, parse) {
  test.serial(`mutated ${name} data ends in a result or a typed error`, async (t) => {
    await t.notThrowsAsync(fuzzParser(name, { samples: [await makeSample()], parse, mutations: 80 }));
  });
}

for (const [name, [encoder, decoder]] of Object.entries(SCHEMES)) {
  test(`${name} restores anything, however it is cut into chunks`, async (t) => {
    const property = fc.asyncProperty(runs, fc.integer({ min: 7, max: 300 }), async (any, size) => {
      const bytes = any.subarray(any.length % 6);
      const packed = await runInChunks(await encoder(), bytes, size);
      t.deepEqual(packed, run(await encoder(), bytes));
      t.deepEqual(await runInChunks(await decoder(), packed, size), bytes);
    });
    await fc.assert(property, QUICK);
  });

  test(`${name} restores a long stream, and stops at a limit`, async (t) => {
    const bytes = Buffer.alloc(120_000).map((_, at) => (at < 105_000 ? Math.imul(at, at) >> 7 : 9));
    const packed = run(await encoder(), bytes);
    t.true(run(await decoder(), packed, bytes.length).equals(bytes));
    await t.throwsAsync(async () => run(await decoder(), packed, 1000), { code: "limit" });
  });

  fuzz(
    name,
    async () => run(await encoder(), ROSES),
    async (input) => run(await decoder(), input, MOST_BYTES),
  );
}

fuzz(
  "Unix compress",
  () => run(new compress.UnixCompressEncoder(), ROSES),
  (input) => run(new compress.UnixCompressDecoder(), input, MOST_BYTES),
);

fuzz(
  "boxes",
  () => hex("00000009 66726565 00 00000001 6d646174 0000000000000011 00 00000000 6a703263 00"),
  (input) => [...compress.readBoxes(input)],
);

test("LZW agrees with the example in the PDF specification", (t) => {
  const [plain, packed] = [Buffer.from("-----A---B"), hex("80 0B 60 50 22 0C 0C 85 01")];
  t.deepEqual(run(new LzwEncoder(), plain), packed);
  t.deepEqual(run(new LzwDecoder(), packed), plain);
});

test("LZW agrees with the one-pixel GIF", (t) => {
  const options = { order: "low-first", literalBits: 2 };
  t.deepEqual(run(new LzwEncoder(options), [0]), hex("44 01"));
  t.deepEqual(run(new LzwDecoder(options), hex("44 01")), Buffer.from([0]));
});

test("rubbish after the bytes that a reader wants does no harm", (t) => {
  const packed = new BitWriter().write(256, 9).write(7, 9).write(500, 9).toBytes();
  t.is(compress.transformInto(new LzwDecoder(), packed, new Uint8Array(1)), 1);
  t.throws(() => run(new LzwDecoder(), packed), { code: "corrupt" });
});

test("a .Z file skips to the end of a group when its codes change width", async (t) => {
  // gzip reads this as the same bytes.
  const packed = Buffer.from(
    "H52MAAIGEDCgwIEECxxEoICBAwgSKVzMyPGjyBIpWcCggYMHUCJJm0q9yjXMWTZy8AI0yGBiBhAnXNTgOWSpVK1i1crZY9DhRZApZfAs8iTLmDZ3CDrIQOKFjqJQuJ6dI8CBRhMzfzLNanbugIgeWepEaqXsXIITRcYEAvXL24ARQ8YQKmUM3YMYU+xk4gUuQYsodjYBMxfhRhdCq6TpO/HkDqhk8kIsqfNJWb0SUfqkqnaARphHvdZ5aMJn1TYIQOCEkoZABxtP0BDscCPK2oMheFqJ6zAl0S97MtKEymbBySFg+XDIYWXORBhO2DJUieQMQpNFyRgoSYSMARNGzCJImURtQ5dP4VKweTWPByBiDqZg8pbiTa0ASB5dI8GGloAllHjTwh3BRMDFKfMQAQk3LuyBzAZp3KJAFqjcwwQn7AQhyTg5LNINDYZkEwMh2MRQSDYzININDo4ABAAA5H5YapckVD4rrhiU8dXhTjQYi8wZETXgy64Oeq7pwAQ=",
    "base64",
  );
  const expected = Buffer.alloc(330).map((_, at) => Math.floor((at * at) / 7) % 251);
  t.deepEqual(await runInChunks(new compress.UnixCompressDecoder(), packed, 2), expected);
});

test("PackBits agrees with Apple's example", (t) => {
  const plain = hex("AA AA AA 80 00 2A AA AA AA AA 80 00 2A 22 AA AA AA AA AA AA AA AA AA AA");
  const packed = hex("FE AA 02 80 00 2A FD AA 03 80 00 2A 22 F7 AA");
  t.deepEqual(run(new compress.PackBitsEncoder(), plain), packed);
  t.deepEqual(run(new compress.PackBitsDecoder(), packed), plain);
});

test("ASCII85 has a short form for zeros and for the last group", (t) => {
  t.is(String(run(new compress.Ascii85Encoder(), "Man \0\0\0\0.")), "9jqo^z/c~>");
  t.is(String(run(new compress.Ascii85Decoder(), "9jq\r\no^ z/c~>ignored")), "Man \0\0\0\0.");
});

test("CCITT agrees with libtiff", (t) => {
  const rows = hex("3c30 7810 03f0");
  const written = {
    group3: "00177780 08ef9000 f100",
    "group3-2d": "001bbbc0 0493800f 88",
    group4: "2ec2a4e2 47200100 10",
  };
  for (const [scheme, packed] of Object.entries(written)) {
    t.deepEqual(run(new CcittDecoder({ scheme, columns: 12 }), hex(packed)), rows);
    t.deepEqual(run(new CcittEncoder({ scheme, columns: 12, endOfPage: scheme === "group4" }), rows), hex(packed));
  }
});

test("Group 3 reports a short row, and finds the next", (t) => {
  const short = run(new CcittEncoder({ scheme: "group3", columns: 4, endOfPage: false }), [0x30]);
  const packed = Buffer.concat([short, run(new CcittEncoder({ scheme: "group3", columns: 8 }), [0x81])]);
  const heard = [];
  const options = { scheme: "group3", columns: 8 };
  t.deepEqual(run(new CcittDecoder({ ...options, onUnevenRow: (...row) => heard.push(row) }), packed), hex("30 81"));
  t.deepEqual(heard, [[0, 4]]);
  t.throws(() => run(new CcittDecoder(options), packed), { code: "corrupt" });
});

test("bzip2 reads what the bzip2 program writes, stream after stream", async (t) => {
  const packed = Buffer.from("QlpoOTFBWSZTWa5KA5UAAAdRAAAEQAQ0ASAAMQwAlNMmjayiJtpZODxdyRThQkK5KA5U", "base64");
  const text = "banana bandana, aaaaaaaaaaaaaaaa";
  t.is(String(run(await compress.bzip2Decoder(), Buffer.concat([packed, packed]))), text + text);
  await t.throwsAsync(async () => run(await compress.bzip2Decoder(), packed.subarray(0, -3)), { code: "truncated" });
});

test("bits go in at the end that the order names", (t) => {
  for (const [order, bytes] of Object.entries({ "high-first": "bf db 97 53 00", "low-first": "c5 d4 e5 f6 07" })) {
    t.deepEqual(Buffer.from(new BitWriter(order).write(5, 3).write(0xfedcba98, 32).toBytes()), hex(bytes));
    const bits = new BitReader(hex(bytes), order);
    t.deepEqual([bits.read(3), bits.read(32)], [5, 0xfedcba98]);
    t.throws(() => bits.read(6), { code: "truncated" });
  }
  t.deepEqual([...compress.reverseBits(hex("01 b4"))], [0x80, 0x2d]);
});

test("the example in the README unpacks what it packs", async (t) => {
  const [, example] = /^```ts\n(.*?)^```/ms.exec(readFileSync(new URL("../README.md", import.meta.url), "utf8"));
  const bytes = Buffer.from("rows");
  const compressed = run(await compress.bzip2Encoder(1), bytes);
  const written = [];
  const scope = {
    ...compress,
    bytes,
    limit: bytes.length,
    packedRow: run(new compress.PackBitsEncoder(), "ROWS"),
    row: Buffer.alloc(bytes.length),
    source: { chunks: () => [compressed] },
    offset: 0,
    bands: [bytes],
    sink: { write: (piece) => written.push(Buffer.from(piece)) },
  };
  const AsyncFunction = (async () => {}).constructor;
  const unpacked = await new AsyncFunction(...Object.keys(scope), `${example}return unpacked;`)(
    ...Object.values(scope),
  );
  t.deepEqual(Buffer.from(unpacked), bytes);
  t.deepEqual(scope.row, bytes);
  t.deepEqual(run(new LzwDecoder(), run(new compress.Ascii85Decoder(), Buffer.concat(written))), bytes);
});
