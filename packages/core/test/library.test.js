import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import test from "ava";
import { decodeLatin1, Files, Image, MemorySink, provide } from "../dist/index.js";
import { bytes, formatPlugin, GRAY, imageOf, library, TOY, toyCoder, written } from "./toys.js";

const { read } = library();

/** A library whose files are endless rows, and promises for the first row and for the end of the job. */
function endless() {
  const events = {};
  const [started, ended] = ["start", "end"].map((name) => new Promise((resolve) => (events[name] = resolve)));
  function* bands() {
    events.start();
    for (;;) yield bytes("a");
  }
  const coder = {
    ...toyCoder,
    async *read(_source, context) {
      context.defer(events.end);
      yield new Image({ width: 1, height: 2 ** 24, layout: GRAY, bands });
    },
  };
  return { chain: library([formatPlugin("endless", TOY, coder)]).read(bytes("TOY")), started, ended };
}

test("every kind of input gives the same image, however often its chain runs", async (t) => {
  const file = bytes("TOYab");
  const chunks = [file.subarray(0, 2), file.subarray(2)];
  const inputs = {
    bytes: file,
    "part of a Buffer": Buffer.from("--TOYab--").subarray(2, 7),
    ArrayBuffer: file.buffer,
    Blob: new Blob(chunks),
    "Node stream": Readable.from(chunks),
    "web stream": new Blob(chunks).stream(),
    Image: imageOf("ab"),
    "list of images": [imageOf("ab")],
  };
  for (const [kind, input] of Object.entries(inputs)) {
    const chain = read(input);
    t.deepEqual([await written(chain), await written(chain)], ["TOYab", "TOYab"], kind);
  }
});

test("bad inputs are refused with their cause", async (t) => {
  for (const input of [undefined, null, 7, {}, [1, 2]]) t.throws(() => read(input), { code: "usage" });
  await t.throwsAsync(read(Readable.from(["text"])).info(), { code: "usage", message: /stream of bytes/ });
  const failing = new Readable().destroy(new Error("unplugged"));
  await t.throwsAsync(read(failing).info(), { code: "io", message: /unplugged/ });
  const small = library([], { limits: { memory: 3 } });
  await t.throwsAsync(small.read(Readable.from([bytes("TOYa")])).info(), { code: "limit" });
});

test("a chain is a value, and its recipe is JSON", async (t) => {
  const start = read(bytes("TOYa,b"), { frames: [1] });
  t.deepEqual([await written(start.repeat(2)), await written(start)], ["TOYbb", "TOYb"]);
  t.deepEqual(JSON.parse(JSON.stringify(read("in.toy").set({ quality: 1 }).repeat(2).toRecipe())), {
    version: 1,
    steps: [
      { step: "read", from: { path: "in.toy" } },
      { step: "set", name: "quality", value: 1 },
      { step: "operate", name: "repeat", arguments: { times: 2 } },
    ],
  });
});

test("an argument wins over a setting, which lasts until it is reset", async (t) => {
  const chain = read(bytes("TOYa")).set({ quality: 1 });
  t.is(await written(chain.repeat(1).repeat({ times: 1, quality: 2 }).set({ quality: null }).repeat(1)), "TOYa12");
  t.is(await written(chain, { ending: "!" }), "TOYa!");
});

test("a wrong argument or setting is refused with the nearest name", async (t) => {
  const chain = read(bytes("TOYa"));
  await t.throwsAsync(chain.repeat(0).info(), { code: "usage", message: /-repeat \(times\): expected .*found 0/ });
  await t.throwsAsync(chain.repeat({ time: 2 }).info(), { code: "usage", message: /did you mean times/ });
  await t.throwsAsync(written(chain, { qualty: 2 }), { code: "usage", message: /did you mean quality/ });
});

test("another image may be bytes, an Image or a chain", async (t) => {
  for (const other of [bytes("TOYbb"), imageOf("bb"), read(bytes("TOYb")).repeat(2)]) {
    t.is(await written(read(bytes("TOYa")).join(other)), "TOYabb");
  }
});

test("warnings reach the chain's listener, once each", async (t) => {
  const warnings = [];
  const chain = read(bytes("TOYa"), { onWarning: (message) => warnings.push(message), "no:key": 1 });
  await chain.set({ "no:key": 2 }).toBuffer();
  await chain.withImages(() => {});
  t.deepEqual(warnings, Array(2).fill("-define no:key has no effect, since no installed plugin reads it"));
});

test("a file is committed only when it is whole", async (t) => {
  const events = [];
  const create = async (path) => {
    const file = new MemorySink(path);
    const commit = async () => events.push(`${path} ${decodeLatin1(file.toBytes())}`);
    return Object.assign(file, { commit, discard: () => events.push(`${path} discarded`) });
  };
  const withFiles = library([], { services: [provide(Files, () => ({ create }))] });
  await withFiles.read(bytes("TOYa,b")).toFile("out.toy", { adjoin: false });
  const failing = imageOf("a").rearrange({ bands: () => JSON.parse("{") });
  await t.throwsAsync(withFiles.read(failing).toFile("bad.toy"));
  t.deepEqual(events, ["out.toy.0 TOYa", "out.toy.1 TOYb", "bad.toy discarded"]);
});

test("an abort ends a job before it starts, during its work, and while its input stalls", async (t) => {
  await t.throwsAsync(read(bytes("TOYa"), { signal: AbortSignal.abort() }).info(), { code: "aborted" });
  const controller = new AbortController();
  const { signal } = controller;
  const { chain, started } = endless();
  const jobs = [written(chain, { signal }), read(new ReadableStream(), { signal }).info()];
  await started;
  controller.abort();
  await Promise.all(jobs.map((job) => t.throwsAsync(job, { code: "aborted" })));
});

test("a stream gives the file, or the error", async (t) => {
  t.is(await text(read(bytes("TOYab")).toStream("toy")), "TOYab");
  await t.throwsAsync(text(read(bytes("other")).toStream("toy")), { code: "unsupported" });
});

test("cancelling a stream ends its job", async (t) => {
  const { chain, ended } = endless();
  const reader = chain.toStream("toy").getReader();
  t.is(decodeLatin1((await reader.read()).value), "TOY");
  await reader.cancel();
  await ended;
});

test("an abort ends a job whose stream nobody reads", async (t) => {
  const { chain, started, ended } = endless();
  const controller = new AbortController();
  const reader = chain.toStream("toy", { signal: controller.signal }).getReader();
  await reader.read();
  await started;
  await new Promise(setImmediate);
  controller.abort();
  await ended;
  await t.throwsAsync(reader.read(), { code: "aborted" });
});
