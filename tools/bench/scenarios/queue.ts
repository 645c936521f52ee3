import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import path from "node:path";
import { BIN } from "../commands.js";
import { duration, megabytes } from "../report.js";
import type { Probe } from "../scenario.js";

const FILE_COUNTS = [2000, 20_000];
const SIDE = 16;
const SMALL_PICTURE = `P5 ${SIDE} ${SIDE} 255\n${"x".repeat(SIDE * SIDE)}`;
const KIBIBYTE = 1024;
const PRINT_PEAK = "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function mogrify(options: readonly string[], cwd: string): Promise<{ milliseconds: number; peak: number }> {
  const started = performance.now();
  const words = ["--import", PRINT_PEAK, BIN, "mogrify", ...options, "-flop", "@list.txt"];
  const client = spawn(process.execPath, words, { cwd, stdio: ["ignore", "pipe", "inherit"] });
  const printed = client.stdout.toArray();
  const [status] = await once(client, "close");
  if (status !== 0) throw new Error(`mogrify ended with status ${status}`);
  const peaks = (await printed).join("").split("\n").map(Number);
  return { milliseconds: performance.now() - started, peak: Math.max(...peaks) * KIBIBYTE };
}

/** The server, the workers and the client share this machine, so the overhead is that of all three together. */
async function overhead([parent]: readonly string[]): Promise<string> {
  const cwd = mkdtempSync(path.join(parent, "queue-"));
  const port = await freePort();
  const queue = ["-queue", `redis://127.0.0.1:${port}`];
  const redis = spawn("redis-server", `--bind 127.0.0.1 --port ${port} --appendonly yes`.split(" "), { cwd });
  let worker: ChildProcess | undefined;
  try {
    for await (const text of redis.stdout.iterator({ destroyOnReturn: false })) if (/Ready to accept/.test(text)) break;
    redis.stdout.resume();
    worker = spawn(process.execPath, [BIN, "worker", ...queue, "-root", cwd], { stdio: "ignore" });
    const figures: string[] = [];
    for (const count of FILE_COUNTS) {
      const names = Array.from({ length: count }, (_, index) => `${index}.pgm`);
      for (const name of names) writeFileSync(path.join(cwd, name), SMALL_PICTURE);
      writeFileSync(path.join(cwd, "list.txt"), names.join("\n"));
      const [local, queued] = [await mogrify([], cwd), await mogrify(queue, cwd)];
      figures.push(
        `${count} files: ${duration((queued.milliseconds - local.milliseconds) / count)}, ${megabytes(queued.peak)}`,
      );
    }
    return figures.join("; ");
  } finally {
    for (const child of [worker, redis]) if (child?.kill()) await once(child, "close");
    rmSync(cwd, { recursive: true, force: true });
  }
}

export const QUEUE: readonly Probe[] = [
  {
    name: "queue/overhead",
    title: "`mogrify -queue`: time for each file beyond local `mogrify`, and the client's peak memory",
    goal: "5 ms; flat",
    inputs: async ({ folder }) => [folder],
    measure: overhead,
  },
];
