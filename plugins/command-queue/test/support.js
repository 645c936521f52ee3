import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const BIN = path.resolve(import.meta.dirname, "../../../packages/pixelwright/bin/pixelwright.js");
export const PASSWORD = "open-sesame";

export async function until(condition) {
  while (!(await condition())) await sleep(20);
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A program in a process group of its own, which is killed when the test ends. */
export function start(t, program, words, options) {
  const child = spawn(program, words, { detached: true, ...options });
  const started = { output: "", signal: (name) => process.kill(-child.pid, name) };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (text) => {
      started.output += text;
    });
  }
  started.status = once(child, "close").then(([status, signal]) => status ?? signal);
  t.teardown(() => child.exitCode === null && child.signalCode === null && started.signal("SIGKILL"));
  return started;
}

/** Stands before a Redis server, and once hangs up just after the reply that gives a batch's first job its id. */
export async function relayThatBreaksABatch(t, url) {
  const { port } = new URL(url);
  const relay = { hasBroken: false };
  const server = createServer((client) => {
    const redis = connect(port, "127.0.0.1");
    for (const socket of [client, redis]) socket.on("error", () => {});
    client.on("close", () => redis.destroy()).pipe(redis);
    redis.on("data", (bytes) => {
      const [upToFirstId] = /^.*?file-\w+\r\n/s.exec(bytes.toString("latin1")) ?? [];
      if (relay.hasBroken || !upToFirstId) return client.write(bytes);
      relay.hasBroken = true;
      redis.destroy();
      client.end(upToFirstId, "latin1");
    });
  }).listen(0, "127.0.0.1");
  t.teardown(() => server.close());
  await once(server, "listening");
  relay.url = url.replace(`:${port}`, `:${server.address().port}`);
  return relay;
}

/** Operations and services with which a test holds or kills a worker at a chosen moment. */
const TRAPS = `
import fs from "node:fs";
const die = () => process.kill(process.pid, "SIGKILL");
const rename = fs.renameSync;
fs.renameSync = (from, to) => {
  rename(from, to);
  if (process.env.TRAPS && to.endsWith("dies-after-rename.pgm") && !fs.existsSync(process.env.TRAPS + "/died")) {
    fs.writeFileSync(process.env.TRAPS + "/died", "");
    die();
  }
};
const apply = (image) => image.rearrange({
  async *bands() {
    const { name } = image.metadata.origin;
    if (name.endsWith("killer.pgm")) die();
    if (name.endsWith("slow.pgm")) {
      fs.writeFileSync(process.env.TRAPS + "/held", "");
      while (!fs.existsSync(process.env.TRAPS + "/go")) await new Promise((resolve) => setTimeout(resolve, 20));
    }
    yield* image.bands();
  },
});
export default { api: 1, name: "traps", operations: { trap: { summary: "Trap.", parameters: {}, option: "-trap", apply } } };
`;

/** A Redis server on loopback and a shared folder of 8x8 pictures. */
export async function cluster(t, names) {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "pixelwright-queue-")));
  t.teardown(() => fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  const [root, modules] = ["root", "modules"].map((name) => path.join(home, name));
  for (const folder of [root, modules]) fs.mkdirSync(folder);
  fs.writeFileSync(path.join(modules, "traps.mjs"), TRAPS);
  for (const name of names) fs.writeFileSync(path.join(root, name), `P5 8 8 255\n${"x".repeat(64)}`);
  const port = await freePort();
  const url = `redis://:${PASSWORD}@127.0.0.1:${port}`;
  const env = { ...process.env, TRAPS: home, MAGICK_FILTER_MODULE_PATH: modules };
  const command = (words, variables) =>
    start(t, process.execPath, [BIN, ...words], { cwd: root, env: { ...env, ...variables } });
  return {
    home,
    root,
    url,
    command,
    async redis(options = `--requirepass ${PASSWORD} --appendonly yes --appendfsync always`.split(" ")) {
      const server = start(t, "redis-server", [...options, "--bind", "127.0.0.1", "--port", port], { cwd: home });
      await until(() => server.output.includes("Ready to accept"));
      return server;
    },
    worker: (variables) =>
      command(["worker", "-queue", url, "-root", root, "-processes", "1", "-define", "queue:lease=1.5"], variables),
    mogrify: (...words) => command(["mogrify", "-queue", url, "-define", "queue:wait=120", ...words]),
    held: () => until(() => fs.existsSync(path.join(home, "held"))),
    release: () => fs.writeFileSync(path.join(home, "go"), ""),
    /** The width of each whole picture under the root, and "stray" for anything else there. */
    widths() {
      const widthOf = (name) => {
        const text = name.endsWith(".pgm") ? fs.readFileSync(path.join(root, name), "latin1") : "";
        const [, width, pixels] = /^P5\s(\d+) \d+\s255\n(x*)$/.exec(text) ?? [];
        return pixels?.length === width * width ? Number(width) : "stray";
      };
      return Object.fromEntries(fs.readdirSync(root).map((name) => [name, widthOf(name)]));
    },
  };
}
