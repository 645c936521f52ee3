import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { testWith } from "@pixelwright/testkit";
import test from "ava";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { openQueue } from "../dist/index.js";
import { cluster, freePort, PASSWORD, relayThatBreaksABatch, start, until } from "./support.js";

const withRedis = testWith(test.serial, "redis-server");
const PAGE = fs.readFileSync(new URL("../../../docs/scale.md", import.meta.url), "utf8");
const HALVE = ["-resize", "50%", "-trap"];

withRedis("workers killed in the middle of a file, and just after replacing one, apply each once", async (t) => {
  const names = ["slow.pgm", "dies-after-rename.pgm", "plain.pgm"];
  const site = await cluster(t, names);
  await site.redis();
  const first = site.worker();
  const client = site.mogrify(...HALVE, ...names);
  await site.held();
  first.signal("SIGKILL");
  await first.status;
  t.true(Object.values(site.widths()).includes("stray"));
  site.release();
  site.worker();
  t.is(await client.status, 0, client.output);
  t.true(fs.existsSync(path.join(site.home, "died")));
  t.deepEqual(site.widths(), { "slow.pgm": 4, "dies-after-rename.pgm": 4, "plain.pgm": 4 });
});

withRedis("an interrupted client and a restarted Redis lose nothing, and a finished run can be repeated", async (t) => {
  const names = ["a.pgm", "slow.pgm", "b.pgm", "c.pgm"];
  const site = await cluster(t, names);
  const server = await site.redis();
  const worker = site.worker();
  const interrupted = site.mogrify("-define", "queue:window=2", ...HALVE, ...names);
  await site.held();
  interrupted.signal("SIGINT");
  t.is(await interrupted.status, "SIGINT");
  server.signal("SIGKILL");
  await server.status;
  site.release();
  await site.redis();

  const resumed = site.mogrify(...HALVE, ...names);
  t.is(await resumed.status, 0, resumed.output);
  t.regex(resumed.output, /files were done by an earlier run/);
  t.deepEqual(site.widths(), { "a.pgm": 4, "slow.pgm": 4, "b.pgm": 4, "c.pgm": 4 });
  t.is(await site.mogrify(...HALVE, ...names).status, 0);
  t.deepEqual(site.widths(), { "a.pgm": 2, "slow.pgm": 2, "b.pgm": 2, "c.pgm": 2 });
  t.false(worker.output.includes(PASSWORD));
});

withRedis("bad files are listed with their causes, and the rest are done", async (t) => {
  const site = await cluster(t, ["killer.pgm", "good.pgm"]);
  await site.redis();
  site.worker();
  fs.writeFileSync(path.join(site.root, "cut.pgm"), "P5 8 8 255\nxx");
  fs.copyFileSync(path.join(site.root, "good.pgm"), path.join(site.home, "outside.pgm"));
  fs.symlinkSync(path.join(site.home, "outside.pgm"), path.join(site.root, "link.pgm"));
  const client = site.mogrify(...HALVE, "killer.pgm", "cut.pgm", "link.pgm", "good.pgm");
  t.is(await client.status, 1);
  t.regex(client.output, /killer\.pgm: set aside, because 3 workers died/);
  t.regex(client.output, /cut\.pgm: .*cut short/);
  t.regex(client.output, /link\.pgm: it lies outside the worker's root/);
  t.regex(client.output, /3 of 4 files failed/);
  t.deepEqual(site.widths(), { "killer.pgm": 8, "cut.pgm": "stray", "link.pgm": 8, "good.pgm": 4 });
});

withRedis("SIGTERM finishes the file under way", async (t) => {
  const site = await cluster(t, ["slow.pgm"]);
  await site.redis();
  const worker = site.worker();
  const client = site.mogrify(...HALVE, "slow.pgm");
  await site.held();
  worker.signal("SIGTERM");
  site.release();
  t.deepEqual([await worker.status, await client.status, site.widths()], [0, 0, { "slow.pgm": 4 }]);
});

withRedis("the library's recipes, and a stored job of version 1, run within the worker's means", async (t) => {
  const site = await cluster(t, ["a.pgm"]);
  await site.redis();
  site.worker({ MAGICK_FILTER_MODULE_PATH: "" });
  const queue = await openQueue(site.url, { waitSeconds: 120 });
  t.teardown(() => queue.close());
  const read = { step: "read", from: { path: path.join(site.root, "a.pgm") } };
  const execute = (step) => queue.execute({ version: 1, steps: [read, step] });
  await t.throwsAsync(execute({ step: "operate", name: "trap" }), {
    code: "unsupported",
    message: /trap.*on the worker/,
  });
  await t.throwsAsync(execute({ step: "write", to: { path: "|true" }, format: "pgm" }), { code: "denied" });
  await t.throwsAsync(execute({ step: "write", to: { path: path.join(site.home, "out.pgm") } }), { code: "denied" });

  const redis = new Redis(site.url, { maxRetriesPerRequest: null });
  t.teardown(() => redis.disconnect());
  await redis.hset("pixelwright:run:1", "generation", "1");
  const steps = [
    read,
    { step: "operate", name: "resize", arguments: { geometry: "25%" } },
    { step: "write", to: { path: "b.pgm" } },
  ];
  await new Queue("pixelwright", { connection: redis }).add("file", {
    version: 1,
    run: "1",
    id: "2",
    folder: site.root,
    recipe: { version: 1, steps },
  });
  await until(async () => (await redis.hget("pixelwright:run:1", "2")) === '{"warnings":[]}');
  t.deepEqual(site.widths(), { "a.pgm": 8, "b.pgm": 2 });
});

withRedis("no server, a wrong password and no workers each get a message, without the password", async (t) => {
  const site = await cluster(t, ["a.pgm"]);
  await site.redis();
  for (const [url, message] of [
    [`redis://:${PASSWORD}@127.0.0.1:${await freePort()}`, /no Redis server answers at redis:\/\/127.0.0.1:\d+/],
    [site.url.replace(PASSWORD, `${PASSWORD}-not`), /the password is wrong/],
    [site.url, /no worker is connected/],
    [`${PASSWORD}@127.0.0.1`, /expected an address/],
    [`${site.url}/99`, /has no database 99/],
  ]) {
    const client = site.command(["mogrify", "-queue", url, "-define", "queue:wait=0", "-flop", "a.pgm"]);
    t.is(await client.status, 1);
    t.regex(client.output, message);
    t.false(client.output.includes(PASSWORD));
  }
});

withRedis("an address is read strictly, and a worker serves only its own database", async (t) => {
  const site = await cluster(t, ["a.pgm"]);
  await site.redis();
  for (const url of [`${site.url}/one`, `${site.url}?keyPrefix=a`, site.url.replace(PASSWORD, "100%")]) {
    await t.throwsAsync(openQueue(url), { code: "usage", message: /expected an address/ });
  }
  const withUser = site.url.replace(`:${PASSWORD}`, "default");
  const words = ["worker", "-queue", withUser, "-root", site.root, "-processes", "1", "-define", "queue:lease=2.0005"];
  site.command(words, { PIXELWRIGHT_QUEUE_PASSWORD: PASSWORD });
  t.is(await site.mogrify("-resize", "50%", "a.pgm").status, 0);
  await t.throwsAsync(openQueue(`${site.url}/1`, { waitSeconds: 0 }), { message: /no worker is connected/ });
});

withRedis("a connection that breaks in the middle of a batch loses no file", async (t) => {
  const names = ["a.pgm", "b.pgm", "c.pgm"];
  const site = await cluster(t, names);
  await site.redis();
  site.worker();
  const relay = await relayThatBreaksABatch(t, site.url);
  const client = site.command(["mogrify", "-queue", relay.url, "-define", "queue:wait=120", ...HALVE, ...names]);
  t.is(await client.status, 0, client.output);
  t.true(relay.hasBroken);
  t.deepEqual(site.widths(), { "a.pgm": 4, "b.pgm": 4, "c.pgm": 4 });
});

withRedis("a worker tells of a server that refuses it, and stops though the server dies meanwhile", async (t) => {
  const site = await cluster(t, ["slow.pgm"]);
  const server = await site.redis();
  const worker = site.worker();
  site.mogrify(...HALVE, "slow.pgm");
  await site.held();
  const redis = new Redis(site.url);
  await redis.config("SET", "min-replicas-to-write", 1);
  redis.disconnect();
  await until(() => worker.output.includes("refuses the worker's commands"));
  worker.signal("SIGTERM");
  await sleep(200);
  server.signal("SIGKILL");
  site.release();
  t.is(await worker.status, 0, worker.output);
});

withRedis("the command lines in the docs halve the listed pictures", async (t) => {
  const site = await cluster(t, ["a.pgm", "b.pgm"]);
  fs.writeFileSync(path.join(site.root, "list.txt"), "a.pgm\nb.pgm\n");
  const [serve, work, mogrify] = PAGE.match(/(?<=^ {4})\w[^#\n]*/gm).map((line) =>
    line
      .replace("redis://host:6379", site.url.replace(`:${PASSWORD}@`, ""))
      .replace('"$PIXELWRIGHT_QUEUE_PASSWORD"', PASSWORD)
      .replaceAll("/archive", site.root)
      .trim()
      .split(" ")
      .slice(1),
  );
  const variables = { PIXELWRIGHT_QUEUE_PASSWORD: PASSWORD };
  await site.redis(serve);
  const worker = site.command([...work, "-processes", "1"], variables);
  await until(() => worker.output.includes("taking jobs"));
  const client = site.command(mogrify, variables);
  t.is(await client.status, 0, client.output);
  t.deepEqual(site.widths(), { "a.pgm": 4, "b.pgm": 4, "list.txt": "stray" });
});

withRedis("the example in the docs has a worker halve a picture", async (t) => {
  const site = await cluster(t, ["scan.pgm"]);
  await site.redis();
  site.worker();
  const [, example] = /^```js\n(.*?)^```/ms.exec(PAGE);
  const code = example.replace("redis://host:6379", site.url).replaceAll("/archive", site.root);
  const client = start(t, process.execPath, ["--input-type=module", "--eval", code], { cwd: import.meta.dirname });
  t.is(await client.status, 0, client.output);
  t.deepEqual(site.widths(), { "scan.pgm": 8, "small.pgm": 4 });
});
