import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { setTimeout as delay } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { threadId } from "node:worker_threads";
import { ByteSource, Log, MemorySink, provide, toRecipe } from "@pixelwright/core";
import { readAll } from "@pixelwright/pixels";
import test from "ava";
import { build } from "esbuild";
import { temporaryFolder } from "../../../test/support/folders.js";
import { createNodeLibrary, limitsFromEnvironment, parseLimit } from "../dist/index.js";
import plugin, { entry } from "./fixtures/plugin.js";

const warnings = [];
const log = provide(Log, () => ({ warn: (message) => warnings.push(message), debug: () => {} }));
const pooled = createNodeLibrary([entry], { limits: { threads: 2 }, services: [log] });
const local = createNodeLibrary([plugin]);
const picture = (library, size) => library.read(Buffer.from(size), { format: "test" });
const withTwoCores = availableParallelism() > 1 ? test.serial : test.serial.skip;
const onPosix = process.platform === "win32" ? test.serial.skip : test.serial;

async function until(condition) {
  while (!condition()) await delay(5);
}

/** Node's arguments for a program that has `start(size, options)`, which begins a chain. */
const program = (body) => [
  "--input-type=module",
  "--eval",
  `import { createNodeLibrary } from "${new URL("../dist/index.js", import.meta.url)}";
   import plugin, { entry } from "${new URL("./fixtures/plugin.js", import.meta.url)}";
   const start = (size, options) => createNodeLibrary([entry], options).read(Buffer.from(size), { format: "test" });
   ${body}`,
];

test.serial("a recipe runs on a worker, unless its plugin is an object or its input an image", async (t) => {
  t.not((await picture(pooled, "2 2").tag().info()).scene, threadId);
  t.deepEqual(warnings, ["tagged"]);
  t.is((await picture(local, "2 2").tag().info()).scene, threadId);
  t.is((await picture(pooled, "2 2").withImages((images) => pooled.read(images).tag().info())).scene, threadId);
});

test.serial("many jobs at once each get their own bytes, and inputs are left intact", async (t) => {
  const inputs = ["1 1", "3 1 u16", "7 5 f32", "700 900", "2 300", "999 1"].map((size) => Buffer.from(size));
  const convert = (library) =>
    Promise.all(inputs.map((input) => library.read(input, { format: "test" }).toBuffer("test")));
  const [there, here] = [await convert(pooled), await convert(local)];
  t.true(there.every((bytes, index) => bytes.equals(here[index])));
  t.deepEqual([...there[1]], [0, 0, 3, 0, 6, 0]);
});

test.serial("a slot is read only when the recipe needs it, and a sink's failure fails the job", async (t) => {
  const recipe = toRecipe([
    { step: "read", from: { slot: "in" }, format: "test" },
    { step: "write", to: { slot: "out" }, format: "test" },
  ]);
  const inputs = { in: async () => ByteSource.of("in", Buffer.from("2 1")), unused: () => t.fail() };
  const out = new MemorySink();
  await pooled.execute(recipe, { inputs, outputs: { out } });
  t.deepEqual([...out.toBytes()], [0, 3]);
  const broken = { name: "socket", write: () => Promise.reject(new Error("reset")) };
  await t.throwsAsync(pooled.execute(recipe, { inputs, outputs: { out: broken } }), {
    code: "io",
    message: "socket: reset",
  });
});

test.serial("a large input crosses in pieces and arrives whole", async (t) => {
  const padded = Buffer.from("2 1".padStart(9e6, "0"));
  t.deepEqual([...(await pooled.read(padded, { format: "test" }).toBuffer("test"))], [0, 3]);
});

test.serial("errors keep their class, code and file", async (t) => {
  const expected = { name: "PixelwrightError", code: "corrupt", message: /expected better/ };
  await t.throwsAsync(picture(pooled, "500 900").mishap("corrupt").toBuffer("test"), expected);
  const missing = await t.throwsAsync(pooled.read("missing.test").info(), { code: "io" });
  t.deepEqual([missing.file, missing.cause.code], ["missing.test", "ENOENT"]);
});

test.serial("streams that nobody reads hold their jobs back, and no other", async (t) => {
  const streams = [1, 2, 3].map(() => picture(pooled, "1000 1500").hoard().toStream("test"));
  await until(() => pooled.engine.limits.used("memory") === 3 * 1000 * 1500);
  t.is((await picture(pooled, "2 2").toBuffer("test")).length, 4);
  t.is(pooled.engine.limits.used("memory"), 3 * 1000 * 1500);
  t.is((await buffer(streams[0])).length, 1000 * 1500);
  for (const stream of streams) stream.destroy();
  await until(() => pooled.engine.limits.used("memory") === 0);
});

test.serial("a dead worker fails its own job, leaves nothing behind, and is replaced", async (t) => {
  const folder = temporaryFolder();
  const dying = picture(pooled, "500 900").hoard().mishap("exit").toFile(path.join(folder, "out.test"));
  const bystander = picture(pooled, "500 900").mishap("dawdle").toBuffer("test");
  await t.throwsAsync(dying, { code: "io", message: /worker thread died: it exited with status 7/ });
  t.is((await bystander).length, 500 * 900);
  t.deepEqual([readdirSync(folder), pooled.engine.limits.used("memory")], [[], 0]);
  t.not((await picture(pooled, "2 2").tag().info()).scene, threadId);
});

for (const kind of ["dawdle", "hang"]) {
  test.serial(`an abort ends a job that would ${kind}, and leaves no file`, async (t) => {
    const folder = temporaryFolder();
    const controller = new AbortController();
    const { signal } = controller;
    const job = picture(pooled, "1000 90000").mishap(kind).toFile(path.join(folder, "out.test"), { signal });
    await until(() => readdirSync(folder).length > 0);
    controller.abort("enough");
    t.is((await t.throwsAsync(job, { code: "aborted" })).cause, "enough");
    t.deepEqual(readdirSync(folder), []);
  });
}

test.serial("a stuck job's deadline holds on a thread that it shares, which ends once nobody needs it", async (t) => {
  const single = createNodeLibrary([entry], { limits: { threads: 1 } });
  const folder = temporaryFolder();
  const unread = picture(single, "1000 1500").hoard().toStream("test");
  await until(() => single.engine.limits.used("memory") > 0);
  const controller = new AbortController();
  const { signal } = controller;
  const stuck = picture(single, "1000 90000").mishap("hang").toFile(path.join(folder, "out.test"), { signal });
  await until(() => readdirSync(folder).length > 0);
  await delay(100);
  controller.abort();
  await t.throwsAsync(stuck, { code: "aborted" });
  t.true(single.engine.limits.used("memory") > 0);
  unread.destroy();
  t.is((await picture(single, "2 2").toBuffer("test")).length, 4);
  await until(() => readdirSync(folder).length === 0);
});

test.serial("a job that is aborted while it waits for a thread never starts", async (t) => {
  const busy = [1, 2].map(() => picture(pooled, "500 2000").mishap("dawdle").toBuffer("test"));
  const waiting = picture(pooled, "500 900")
    .mishap("exit")
    .toBuffer("test", { signal: AbortSignal.timeout(10) });
  await t.throwsAsync(waiting, { code: "aborted" });
  await Promise.all(busy);
});

withTwoCores("one thread and two make the same bands, from a window or a cache", async (t) => {
  const alone = createNodeLibrary([plugin], { limits: { memory: 0 } });
  for (const [size, how] of [
    ["1 1", "window"],
    ["7 31 u16", "window"],
    ["1 40 f32", "window"],
    ["999 1100", "cache"],
  ]) {
    const [one, two] = await Promise.all(
      [alone, pooled].map((library) => picture(library, size).lower({ how }).toBuffer("test")),
    );
    t.true(one.equals(two), `${size} by ${how}`);
  }
});

withTwoCores("slow work is shared with an idle thread, whose failure is the job's", async (t) => {
  t.is(new Set(await picture(pooled, "5 120").lower({ mark: true }).toBuffer("test")).size, 2);
  const failing = picture(pooled, "5 3000").lower({ fail: true }).toBuffer("test");
  await t.throwsAsync(failing, { code: "corrupt", message: /a helper failed/ });
});

test.serial("a bundle, which has no worker module beside it, runs its jobs on the calling thread", async (t) => {
  const outfile = path.join(temporaryFolder(), "bundle.mjs");
  await build({
    entryPoints: [path.join(import.meta.dirname, "../dist/index.js")],
    bundle: true,
    platform: "node",
    format: "esm",
    outfile,
  });
  const bundled = (await import(pathToFileURL(outfile))).createNodeLibrary([entry]);
  const results = await Promise.all([1, 2, 3].map(() => picture(bundled, "2 2").tag().info()));
  t.deepEqual(
    results.map(({ scene }) => scene),
    [threadId, threadId, threadId],
  );
});

withTwoCores("work on the calling thread starts a helper only when it is long enough to repay one", async (t) => {
  const threadsIn = (size) =>
    picture(createNodeLibrary([entry]), size)
      .lower({ mark: true })
      .withImages(async ([image], context) => new Set(await readAll(image, context)).size);
  t.is(await threadsIn("5 15"), 1);
  t.is(await threadsIn("5 900"), 2);
});

test.serial("neither an idle pool nor an unread stream keeps the process alive", async (t) => {
  const body = `start("1000 3000").toStream("test"); console.log((await start("2 2").tag().info()).scene > 0);`;
  t.is((await promisify(execFile)(process.execPath, program(body), { timeout: 20_000 })).stdout, "true\n");
});

for (const [signal, threads] of [
  ["SIGINT", 1],
  ["SIGTERM", 0],
]) {
  onPosix(`${signal} with ${threads} workers leaves neither partial nor temporary files`, async (t) => {
    const folder = temporaryFolder();
    const chain = `start("1000 90000", { limits: { threads: ${threads}, memory: 0 } }).hoard().mishap("dawdle")`;
    const options = { cwd: folder, env: { ...process.env, MAGICK_TMPDIR: folder } };
    const child = spawn(process.execPath, program(`await ${chain}.toFile("out.test");`), options);
    await until(() => readdirSync(folder).length > 0);
    await delay(100);
    child.kill(signal);
    t.deepEqual(await once(child, "exit"), [null, signal]);
    t.deepEqual(readdirSync(folder), []);
  });
}

onPosix("a disk with no room gives a clear error and leaves nothing behind", async (t) => {
  const folder = temporaryFolder();
  const body = `process.on("SIGXFSZ", () => {});
    for (const chain of [start("999 999"), start("2000 2000", { limits: { memory: 0 } }).lower({ how: "cache" })])
      await chain.toFile("out.test").catch((error) => console.log(error.code, error.reason));`;
  const words = ["-c", 'ulimit -f 100; exec "$@"', "sh", process.execPath, ...program(body)];
  const { stdout } = await promisify(execFile)("sh", words, {
    cwd: folder,
    env: { ...process.env, MAGICK_TMPDIR: folder },
  });
  t.regex(stdout, /^io cannot write: .*too large\nio cannot write a temporary file: .*too large\n$/);
  t.deepEqual(readdirSync(folder), []);
});

test("limits are read as GraphicsMagick reads them", (t) => {
  t.deepEqual(parseLimit("Memory", "64MB"), { memory: 64 * 2 ** 20 });
  t.deepEqual(parseLimit("pixels", "10MP"), { pixels: 10 * 2 ** 20 });
  t.deepEqual(parseLimit("WIDTH", "500P"), { width: 500 });
  t.deepEqual(parseLimit("file", "1.5k"), { files: 1536 });
  t.deepEqual(limitsFromEnvironment({ MAGICK_LIMIT_DISK: "1GiB", OMP_NUM_THREADS: "3,1" }), {
    disk: 2 ** 30,
    threads: 3,
  });
  t.throws(() => parseLimit("Memroy", "1"), { code: "usage", message: /found Memroy/ });
  t.throws(() => limitsFromEnvironment({ MAGICK_LIMIT_MAP: "lots" }), { message: /^MAGICK_LIMIT_MAP: .*"lots"/ });
  t.throws(() => createNodeLibrary([], { limits: { memory: "64MB" } }), { code: "usage" });
});
