import { crc32 } from "node:zlib";
import { corrupt, defineOperation, definePlugin, Image } from "@pixelwright/core";
import { conform, fromSamples, readAll } from "@pixelwright/pixels";
import test from "ava";
import {
  hex,
  LAYOUTS,
  makePicture,
  mutate,
  psnr,
  samplesOf,
  testCoder,
  testOperations,
  testWith,
} from "../dist/index.js";

/** The titles of the checks that fail. */
async function failures(suite, plugin, options) {
  const checks = [];
  suite((title, body) => checks.push({ title, body }), plugin, options);
  const failed = [];
  for (const { title, body } of checks) await body({}).catch(() => failed.push(title.split(": ")[1]));
  return failed;
}

const HEADER_BYTES = 5;

/** A format of "T", a 16-bit width and height, and grey bytes, with any of its parts replaced by a faulty one. */
function toyCoder({
  magic = "T",
  body = (source, length) => source.read(HEADER_BYTES, length),
  store = (s) => s,
} = {}) {
  const coder = {
    async *read(source, context) {
      const [mark, ...sides] = await source.read(0, HEADER_BYTES);
      if (mark !== "T".charCodeAt(0)) throw corrupt("expected a T");
      const [width, height] = [0, 2].map((at) => sides[at] * 256 + sides[at + 1]);
      yield fromSamples({ width, height, layout: LAYOUTS.gray8 }, await body(source, width * height, context));
    },
    async write([original], sink, context) {
      const image = await conform(original, { models: ["gray"], samples: ["u8"], alpha: false }, context);
      await sink.write(Uint8Array.of("T".charCodeAt(0), image.width >> 8, image.width, 0, image.height));
      await sink.write(store(await readAll(image, context)));
    },
  };
  const formats = [{ name: "TOY", description: "Toy", read: true, write: true, magic: [{ bytes: magic }] }];
  return definePlugin({ name: "toy", formats, load: async () => ({ default: coder }) });
}

const coderFailures = (faults, options) => failures(testCoder, toyCoder(faults), { mutations: 30, ...options });

test.serial("a sound coder passes", async (t) => {
  t.deepEqual(await coderFailures({}, { keeps: ["gray8"] }), []);
});

test.serial("a wrong magic number, a lost layout and wrong pixels are caught", async (t) => {
  t.deepEqual(await coderFailures({ magic: "X" }), ["is recognised without being named"]);
  t.deepEqual(await coderFailures({}, { keeps: ["rgb8"] }), ["writes every layout"]);
  const store = (samples) => samples.map((sample) => sample & 0xfc);
  t.deepEqual(await coderFailures({ store }), ["writes every layout", "writes odd sizes"]);
  t.deepEqual(await coderFailures({ store }, { lossy: 35 }), []);
});

test.serial("a coder that pads a short file in silence is caught", async (t) => {
  const body = async (source, length) => {
    const samples = new Uint8Array(length);
    samples.set(await source.peek(HEADER_BYTES, length));
    return samples;
  };
  t.deepEqual(await coderFailures({ body }), ["notices files that are cut short"]);
});

test.serial("a coder that crashes on a short file is caught", async (t) => {
  const body = async (source, length) => new Uint8Array((await source.all()).slice().buffer, HEADER_BYTES, length);
  t.true((await coderFailures({ body }, { mutations: 0 })).includes("notices files that are cut short"));
  t.deepEqual(await coderFailures({ body }, { foreignErrors: true }), []);
});

test.serial("a coder that shows the pixels of an earlier file is caught", async (t) => {
  const pool = new Uint8Array(2 ** 16);
  const body = async (source, length, { limits }) => {
    limits.check("pixels", length);
    source.expect(0, length / 4);
    pool.set(await source.peek(HEADER_BYTES, length));
    return pool.slice(0, length);
  };
  t.deepEqual(await coderFailures({ body }, { noticesCuts: false }), ["keeps jobs apart when files are mutated"]);
});

test.serial("a coder that fills memory on a header's word is caught", async (t) => {
  const kept = [];
  const body = async (source, length, { limits }) => {
    limits.check("pixels", length);
    if (length > 2 ** 18 && kept.length === 0) kept.push(new Uint8Array(300e6).fill(1));
    return source.read(HEADER_BYTES, length);
  };
  t.deepEqual(await coderFailures({ body }), ["soon answers headers that are mutated to lie"]);
});

test("most mutations of a chunk come with its new CRC", (t) => {
  const file = hex("89504e470d0a1a0a 00000004 67414d41 0000b18f 0bfc6105");
  const changed = Array.from({ length: 100 }, (_, seed) => Buffer.from(mutate(file, seed))).filter(
    (mutant) => mutant.length === file.length && !mutant.equals(file),
  );
  const isRight = (mutant) => crc32(mutant.subarray(12, 20)) === mutant.readUInt32BE(20);
  t.true(changed.filter(isRight).length > changed.length / 2);
});

function operationFailures(bandsOf) {
  const apply = (image) => new Image({ ...image, bands: () => bandsOf(image) });
  const operations = { toy: defineOperation({ summary: "Toy.", parameters: {}, apply }) };
  return failures(testOperations, definePlugin({ name: "toy", operations }));
}

test.serial("a sound operation passes", async (t) => {
  t.deepEqual(await operationFailures((image) => image.bands()), []);
});

test.serial("an operation that writes to its input is caught", async (t) => {
  const failed = await operationFailures(async function* (image) {
    for await (const band of image.bands()) yield band.fill(0);
  });
  t.true(failed.includes("works on every layout and leaves its input alone"));
});

test.serial("an operation that keeps lent bands is caught", async (t) => {
  const failed = await operationFailures(async function* (image) {
    const kept = [];
    for await (const band of image.bands()) kept.push(band);
    yield* kept;
  });
  t.deepEqual(failed, ["does not depend on the size of bands"]);
});

test("pictures and mutations follow from their seed", async (t) => {
  const noise = (seed) => samplesOf(makePicture({ content: "noise", seed }));
  t.deepEqual(await noise(1), await noise(1));
  t.notDeepEqual(await noise(1), await noise(2));
  const file = Uint8Array.from(await noise(1));
  t.deepEqual(mutate(file, 5), mutate(file, 5));
  t.notDeepEqual(mutate(file, 5), file);
});

test("an error of one level in every sample is 48.13 dB", (t) => {
  t.is(psnr([0, 9], [1, 8]).toFixed(2), "48.13");
});

test("a test that needs a missing program is skipped", (t) => {
  t.is(testWith(test, "no-such-program"), test.skip);
  t.is(testWith(test, "node"), test);
});
