import {
  blame,
  type Files,
  MemorySink,
  messageOf,
  type NewFile,
  type OpenFile,
  PixelwrightError,
  param,
  unsupported,
} from "@pixelwright/core";
import type { Session } from "../session.js";
import { download } from "./ftp.js";
import { gather } from "./gather.js";

const DEFAULT_SECONDS = 60;
/** A timer cannot run for longer. */
const MOST_SECONDS = 2_000_000;
const MILLISECONDS = 1000;
const COMPLAINT_LENGTH = 200;

const isPipe = (name: string): boolean => name.startsWith("|");
const isLocal = (name: string): boolean => /^file:/i.test(name);
const localPath = (url: string): string => process.getBuiltinModule("node:url").fileURLToPath(url);
/** Messages must not show a URL's password. */
const shown = (name: string): string => name.replace(/^(\w+:\/\/)[^/]*@/, "$1");

function checkPolicy(name: string, { engine }: Session): void {
  const kind = isPipe(name) ? "pipes" : "urls";
  if (engine.policy[kind]) return;
  const reason = `${isPipe(name) ? "pipes" : "URLs"} are denied; allow them with PIXELWRIGHT_ALLOW=${kind} or policy.${kind}`;
  throw new PixelwrightError("denied", reason, { file: shown(name) });
}

/** Runs a transfer with a signal that ends it when its time is up or the command is aborted. */
async function inTime<Result>(
  name: string,
  { invocation }: Session,
  transfer: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const given = invocation.environment.PIXELWRIGHT_TIMEOUT || DEFAULT_SECONDS;
  const seconds = param.number({ min: 0, max: MOST_SECONDS }).parse(given, "PIXELWRIGHT_TIMEOUT");
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, seconds * MILLISECONDS);
  invocation.signal?.addEventListener("abort", abort);
  try {
    return await transfer(stop.signal);
  } catch (error) {
    const late = new PixelwrightError("limit", `it took over ${seconds} seconds; raise that with PIXELWRIGHT_TIMEOUT`);
    throw blame(shown(name), stop.signal.aborted ? late : error, "io");
  } finally {
    clearTimeout(timer);
    invocation.signal?.removeEventListener("abort", abort);
    abort();
  }
}

async function* fetched(url: URL, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const credentials = Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString("base64");
  const headers: Record<string, string> = url.username ? { authorization: `Basic ${credentials}` } : {};
  const response = await fetch(shown(url.href), { headers, signal }).catch((error) => {
    throw new Error(`cannot fetch: ${messageOf(error.cause ?? error)}`);
  });
  if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`);
  if (response.body) yield* response.body;
}

/** What a shell command prints when given `input`. */
async function* piped(
  name: string,
  input: Uint8Array | undefined,
  { invocation }: Session,
  signal: AbortSignal,
): AsyncGenerator<Uint8Array> {
  const { spawn } = process.getBuiltinModule("node:child_process");
  const child = spawn(name.slice(1), { shell: true, env: invocation.environment, signal });
  // The shell's own children may hold the pipes open after it is killed.
  signal.addEventListener("abort", () => {
    child.stdout.destroy();
    child.stderr.destroy();
  });
  let complaint = "";
  child.stderr.on("data", (chunk) => {
    complaint = (complaint + chunk).slice(-COMPLAINT_LENGTH);
  });
  const ended = new Promise((resolve) =>
    child.on("close", (status, killer) => resolve(status ?? killer)).on("error", resolve),
  );
  // A command may stop reading early; its status says whether that was a failure.
  child.stdin.on("error", () => {}).end(input);
  yield* child.stdout;
  const status = await ended;
  if (status !== 0) throw new Error(`the command ended with status ${status}${complaint && `: ${complaint.trim()}`}`);
}

export async function openRemote(name: string, files: Files, session: Session): Promise<OpenFile> {
  checkPolicy(name, session);
  if (isLocal(name)) return files.open(localPath(name));
  return inTime(name, session, async (signal) => {
    if (isPipe(name)) return gather(name, piped(name, undefined, session, signal), session);
    const url = new URL(name);
    return gather(shown(name), url.protocol === "ftp:" ? download(url, signal) : fetched(url, signal), session);
  });
}

/** A command starts only when its input is whole, so that it never gets part of an image. */
export async function createRemote(name: string, files: Files, session: Session): Promise<NewFile> {
  checkPolicy(name, session);
  if (isLocal(name)) return files.create(localPath(name));
  if (!isPipe(name)) throw unsupported(`${shown(name)}: a URL can be read but not written`);
  const sink = new MemorySink(name);
  const commit = (): Promise<void> =>
    inTime(name, session, async (signal) => {
      for await (const chunk of piped(name, sink.toBytes(), session, signal)) await session.reporter.print(chunk);
    });
  return { name, write: (bytes) => sink.write(bytes), commit, discard: () => {} };
}
